/**
 * What both operators' planners and the checks stand on: each network through the forecast day, the tolerances of a
 * solve, the time limit, and a plan's notes.
 */
package org.linepack.dayahead.common;
