/** Turns a MATPOWER case into the {@code power} keys. */
package org.linepack.formats.matpower;
