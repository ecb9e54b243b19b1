# Fits a mixed model with lme4, for comparison: lme4.R TABLE FORMULA REML
# Prints name,value: the criterion, coefficients, standard errors, deviations, and each level's term and deviation.
suppressMessages(library(lme4))
a <- commandArgs(TRUE)
control <- lmerControl(optimizer = "bobyqa", optCtrl = list(rhoend = 1e-10))
fit <- suppressMessages(lmer(as.formula(a[2]), read.csv(a[1]), REML = as.logical(a[3]), control = control))
terms <- as.data.frame(ranef(fit, condVar = TRUE))
sigmas <- as.data.frame(VarCorr(fit))
rows <- function(name, value) data.frame(name = name, value = unname(value))
write.csv(rbind(rows("criterion", -2 * as.numeric(logLik(fit))), rows("coefficient", fixef(fit)),
                rows("standard_error", sqrt(diag(as.matrix(vcov(fit))))),
                 rows(paste0("sigma_", sigmas$grp), sigmas$sdcor),
                rows(paste("term", terms$grpvar, terms$grp), terms$condval),
                rows(paste("term_sd", terms$grpvar, terms$grp), terms$condsd)), row.names = FALSE)
