/** {@code plan.json}: a plan to the last bit, in formats that stay readable, and the check that it fits a case. */
package org.linepack.engine.savedplan;
