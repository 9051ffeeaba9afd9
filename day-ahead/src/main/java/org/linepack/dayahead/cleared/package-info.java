/** Makes a plan of a market's cleared schedule: the grid's side is given, and only the pipeline is planned. */
package org.linepack.dayahead.cleared;
