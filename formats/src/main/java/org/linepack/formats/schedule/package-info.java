/** Reads a market's cleared schedule, long or wide, with the series' readers of tables and times. */
package org.linepack.formats.schedule;
