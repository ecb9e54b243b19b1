# Kriges with gstat, for comparison: gstat.R STATIONS POINTS VALUE SHAPE NMAX ANGLE RATIO DRIFT ERROR
# The files have easting and northing. DRIFT and ERROR are columns, or "none". Prints estimate,sd at the points,
# and then at each station left out.
suppressMessages(library(gstat))
a <- commandArgs(TRUE)
stations <- read.csv(a[1])
points <- read.csv(a[2])
stations$z <- log10(stations[[a[3]]])
model <- vgm(0.02, a[4], 25000, 0.003, anis = as.numeric(a[6:7]), kappa = 1.2)
formula <- if (a[8] == "none") z ~ 1 else as.formula(paste("z ~", a[8]))

estimate <- function(from, to) {
  weights <- if (a[9] == "none") NULL else 1 / from[[a[9]]]^2
  g <- gstat(formula = formula, locations = ~ easting + northing, data = from, model = model,
             nmax = as.numeric(a[5]), weights = weights)
  p <- predict(g, to, debug.level = 0)
  data.frame(estimate = p$var1.pred, sd = sqrt(p$var1.var))
}
left_out <- lapply(1:20, function(i) estimate(stations[-i, ], stations[i, ]))
write.csv(do.call(rbind, c(list(estimate(stations, points)), left_out)), row.names = FALSE)
