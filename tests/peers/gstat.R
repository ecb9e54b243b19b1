# Kriges with gstat, for comparison: gstat.R STATIONS POINTS VALUE SHAPE NMAX ANGLE RATIO DRIFT ERROR
# The files have easting and northing. DRIFT and ERROR are columns, or "none". Prints estimate,sd at the points,
# and then at each of the first 20 stations when it is left out.
suppressMessages(library(gstat))
arguments <- as.list(commandArgs(TRUE))
names(arguments) <- c("stations", "points", "value", "shape", "nmax", "angle", "ratio", "drift", "error")

stations <- read.csv(arguments$stations)
stations$z <- log10(stations[[arguments$value]])
points <- read.csv(arguments$points)

anisotropy <- as.numeric(c(arguments$angle, arguments$ratio))
model <- vgm(psill = 0.02, model = arguments$shape, range = 25000, nugget = 0.003, anis = anisotropy, kappa = 1.2)
formula <- if (arguments$drift == "none") z ~ 1 else as.formula(paste("z ~", arguments$drift))

estimate <- function(from, to) {
  weights <- if (arguments$error == "none") NULL else 1 / from[[arguments$error]]^2
  kriger <- gstat(formula = formula, locations = ~ easting + northing, data = from, model = model,
                  nmax = as.numeric(arguments$nmax), weights = weights)
  prediction <- predict(kriger, to, debug.level = 0)
  data.frame(estimate = prediction$var1.pred, sd = sqrt(prediction$var1.var))
}

at_points <- estimate(stations, points)
left_out <- lapply(1:20, function(i) estimate(stations[-i, ], stations[i, ]))
write.csv(rbind(at_points, do.call(rbind, left_out)), row.names = FALSE)
