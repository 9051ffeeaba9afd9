/**
 * The grid's operator, and the paper's problem (1). PowerProblem lists its families of constraints. It knows no
 * pipeline.
 */
package org.linepack.dayahead.power;
