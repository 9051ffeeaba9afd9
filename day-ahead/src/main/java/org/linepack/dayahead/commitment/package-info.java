/**
 * Chooses which units run in each hour. {@link org.linepack.dayahead.commitment.RunRows} and {@link
 * org.linepack.dayahead.commitment.OutputRows} state a unit once, for a case's grid and for a pglib-uc fleet.
 */
package org.linepack.dayahead.commitment;
