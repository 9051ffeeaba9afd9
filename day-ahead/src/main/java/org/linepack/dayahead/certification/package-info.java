/**
 * The checks that a plan must pass before it is published: the pipeline's by the nonlinear stepper, and the grid's
 * from the case's own limits. They read no optimiser's rows.
 */
package org.linepack.dayahead.certification;
