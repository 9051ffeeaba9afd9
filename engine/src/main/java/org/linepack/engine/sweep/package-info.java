/** One run for each value of a key, and the table of them. */
package org.linepack.engine.sweep;
