/**
 * How the two operators come to one plan: the paper's Algorithm 1 or a central solve, and then the closing step.
 */
package org.linepack.dayahead.coordination;
