/** Loses each element in turn, and ranks what comes of it. */
package org.linepack.engine.contingency;
