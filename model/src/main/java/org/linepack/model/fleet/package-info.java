/** An hourly commitment problem with no network, as the pglib-uc benchmarks state it, and its solution. */
package org.linepack.model.fleet;
