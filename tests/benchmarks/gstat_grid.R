# The benchmark's kriging by gstat: gstat_grid.R STATIONS ACROSS NMAX OUT.
# Writes estimates and then deviations, as doubles.
suppressMessages(library(gstat))
a <- commandArgs(TRUE)
centres <- (seq_len(as.integer(a[2])) - 0.5) * 1e6 / as.integer(a[2])
cells <- expand.grid(easting = centres, northing = 4400000 - centres)
p <- krige(z ~ 1, ~ easting + northing, read.csv(a[1]), cells, vgm(1, "Exp", 60000, 0.1),
           nmax = as.numeric(a[3]), debug.level = 0)
writeBin(c(p$var1.pred, sqrt(p$var1.var)), a[4])
