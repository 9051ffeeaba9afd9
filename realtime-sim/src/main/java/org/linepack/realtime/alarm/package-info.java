/**
 * Alarms. The watches turn each interval's result into findings; the board turns findings and operators' commands into
 * changes of state. Nothing here reads a clock.
 */
package org.linepack.realtime.alarm;
