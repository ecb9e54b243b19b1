# Fits a mixed model with lme4, for comparison: lme4.R TABLE FORMULA REML
# Prints name,value: the criterion, coefficients, standard errors, deviations, and each level's term and deviation.
suppressMessages(library(lme4))
arguments <- as.list(commandArgs(TRUE))
names(arguments) <- c("table", "formula", "reml")

records <- read.csv(arguments$table)
formula <- as.formula(arguments$formula)
control <- lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-10))
fit <- suppressMessages(lmer(formula, records, REML = as.logical(arguments$reml), control = control))

terms <- as.data.frame(ranef(fit, condVar = TRUE))
sigmas <- as.data.frame(VarCorr(fit))
rows <- function(name, value) data.frame(name = name, value = unname(value))
results <- rbind(
  rows("criterion", -2 * as.numeric(logLik(fit))),
  rows("coefficient", fixef(fit)),
  rows("standard_error", sqrt(diag(as.matrix(vcov(fit))))),
  rows(paste0("sigma_", sigmas$grp), sigmas$sdcor),
  rows(paste("term", terms$grpvar, terms$grp), terms$condval),
  rows(paste("term_sd", terms$grpvar, terms$grp), terms$condsd)
)
write.csv(results, row.names = FALSE)
