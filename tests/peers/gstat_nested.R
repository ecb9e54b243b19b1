# Kriges with two nested structures: gstat_nested.R STATIONS POINTS SHAPE SILL RANGE NUGGET SILL2 RANGE2 ANGLE RATIO
# The files have easting and northing, and the stations have u. The second structure is exponential.
# Prints estimate,sd at the points.
suppressMessages(library(gstat))
arguments <- commandArgs(TRUE)
shape <- c(exponential = "Exp", spherical = "Sph", gaussian = "Gau", matern = "Mat")[[arguments[3]]]
numbers <- as.list(as.numeric(arguments[4:10]))
names(numbers) <- c("sill", "range", "nugget", "sill2", "range2", "angle", "ratio")

anisotropy <- c(numbers$angle, numbers$ratio)
first <- vgm(numbers$sill, shape, numbers$range, numbers$nugget, anis = anisotropy, kappa = 1.5)
model <- vgm(numbers$sill2, "Exp", numbers$range2, anis = anisotropy, add.to = first)

kriger <- gstat(formula = u ~ 1, locations = ~ easting + northing, data = read.csv(arguments[1]), model = model)
prediction <- predict(kriger, read.csv(arguments[2]), debug.level = 0)
write.csv(data.frame(estimate = prediction$var1.pred, sd = sqrt(prediction$var1.var)), row.names = FALSE)
