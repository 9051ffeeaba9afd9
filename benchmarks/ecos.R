# Solves a program that EcosFile wrote, and prints: exit flag, objective, iterations, seconds.
# Usage: Rscript ecos.R FILE TOLERANCE
suppressPackageStartupMessages({
  library(Matrix)
  library(ECOSolveR)
})
arguments <- commandArgs(trailingOnly = TRUE)
tolerance <- as.numeric(arguments[2])
input <- file(arguments[1], "rb")
take <- function(count) readBin(input, "double", count, endian = "big")

size <- as.list(setNames(take(6), c("columns", "rows", "entries", "equalities", "inequalities", "constant")))
costs <- take(size$columns)
right <- take(size$rows)
rows <- take(size$entries)
columns <- take(size$entries)
m <- sparseMatrix(rows, columns, x = take(size$entries), dims = c(size$rows, size$columns))
close(input)

equal <- seq_len(size$rows) <= size$equalities
a <- m[equal, ]
g <- m[!equal, ]
dims <- list(l = size$inequalities, q = rep(3L, (nrow(g) - size$inequalities) / 3), e = 0L)
control <- ecos.control(maxit = 200L, feastol = tolerance, reltol = tolerance, abstol = tolerance)
seconds <- system.time(result <- ECOS_csolve(costs, g, right[!equal], dims, a, right[equal], control = control))
cat(sprintf(
  "%d %.12e %d %.4f\n",
  result$retcodes[["exitFlag"]], result$summary[["pcost"]] + size$constant, result$retcodes[["iter"]],
  seconds[["elapsed"]]
))
