# Cross-validates gstat's own fit, for comparison: gstat_fit.R STATIONS VALUE
# The file has easting and northing. An exponential variogram with a nugget is fitted with gstat's defaults.
# Prints the residual of each station when it is left out.
suppressMessages(library(gstat))
arguments <- commandArgs(TRUE)
stations <- read.csv(arguments[1])
stations$z <- stations[[arguments[2]]]
places <- ~ easting + northing

empirical <- variogram(z ~ 1, places, stations)
model <- fit.variogram(empirical, vgm(psill = NA, model = "Exp", range = NA, nugget = NA))

left_out <- krige.cv(z ~ 1, places, stations, model = model, verbose = FALSE)
write.csv(data.frame(residual = left_out$residual), row.names = FALSE)
