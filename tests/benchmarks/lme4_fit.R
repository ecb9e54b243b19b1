# The benchmark's mixed model with lme4's default settings: lme4_fit.R TABLE.
# Prints the fit's seconds, and the deviations.
suppressMessages(library(lme4))
table <- read.csv(commandArgs(TRUE)[1])
seconds <- system.time(fit <- lmer(y ~ mag + log_r + r + depth + (1 | event) + (1 | station), table))[["elapsed"]]
cat(seconds, format(as.data.frame(VarCorr(fit))$sdcor, digits = 10))
