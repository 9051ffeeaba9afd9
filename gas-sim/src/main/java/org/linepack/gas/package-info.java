/** Isothermal gas flow: the grid and the laws that the planner and the stepper share, and the stepper itself. */
package org.linepack.gas;
