/** One run's grid from interval to interval: its fuel rounds with a pipeline, its contracts, and its results as events. */
package org.linepack.realtime.grid;
