# Station terms of PGA by lme4, from shallow and from deep earthquakes apart: terms_by_depth.R KNET_PGA_FLATFILE
# Prints the stations that have three records of each kind.
suppressMessages(library(lme4))
records <- read.table(commandArgs(TRUE)[1], header = TRUE, colClasses = c(event.num = "character"))
records$km <- sqrt(records$Repi^2 + records$depth^2)

station_terms <- function(some) {
  fit <- suppressWarnings(lmer(PGA1 ~ mag + log10(km) + km + depth + (1 | event.num) + (1 | stnm), some))
  terms <- ranef(fit)$stnm
  counts <- table(some$stnm)
  setNames(terms[, 1], rownames(terms))[names(counts)[counts >= 3]]
}
shallow <- station_terms(subset(records, depth <= 25))
deep <- station_terms(subset(records, depth > 25))

both <- intersect(names(shallow), names(deep))
first <- records[match(both, records$stnm), ]
terms <- data.frame(station = both, lon = first$stlon, lat = first$stlat, shallow = shallow[both], deep = deep[both])
write.csv(terms, row.names = FALSE)
