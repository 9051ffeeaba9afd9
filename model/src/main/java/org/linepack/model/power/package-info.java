/** The grid: buses, lines, units and renewables, and the DC power flow between them. */
package org.linepack.model.power;
