/**
 * The pipeline's operator, and the paper's problem (2) as a series of quadratic programs. GasProblem lists its
 * families of constraints. It knows no grid.
 */
package org.linepack.dayahead.gas;
