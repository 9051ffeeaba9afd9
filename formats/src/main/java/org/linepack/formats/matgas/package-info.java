/** Turns a matgas file, GasModels' format, into the {@code gas} keys. */
package org.linepack.formats.matgas;
