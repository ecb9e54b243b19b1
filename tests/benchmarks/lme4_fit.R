# A mixed model of the benchmark with lme4's default settings: lme4_fit.R TABLE GROUPS [ANSWERS]
# Prints the fit's seconds, the criterion and the deviations. ANSWERS is a table to write with every other result.
suppressMessages(library(lme4))
arguments <- commandArgs(TRUE)
table <- read.csv(arguments[1])
groups <- strsplit(arguments[2], ",")[[1]]
formula <- reformulate(c("mag", "log_r", "r", "depth", sprintf("(1 | %s)", groups)), "y")

seconds <- system.time(fit <- lmer(formula, table))[["elapsed"]]
sigmas <- as.data.frame(VarCorr(fit))
cat(seconds, format(c(REMLcrit(fit), sigmas$sdcor[match(c(groups, "Residual"), sigmas$grp)]), digits = 15))

if (length(arguments) > 2) {
  terms <- as.data.frame(ranef(fit, condVar = FALSE))

  # ranef takes minutes over all the conditional deviations, so every tenth is taken from lme4's own factor.
  picked <- seq(1, nrow(terms), by = 10)
  factor <- getME(fit, "L")
  whitened <- solve(factor, solve(factor, getME(fit, "Lambdat")[, picked], system = "P"), system = "L")
  terms$condsd <- NA
  terms$condsd[picked] <- sigma(fit) * sqrt(colSums(whitened^2))

  answers <- data.frame(
    name = c(paste("fixed", seq_along(fixef(fit))), paste(terms$grpvar, terms$grp)),
    value = c(fixef(fit), terms$condval),
    deviation = c(sqrt(diag(as.matrix(vcov(fit)))), terms$condsd)
  )
  write.csv(answers, arguments[3], row.names = FALSE, na = "")
}
