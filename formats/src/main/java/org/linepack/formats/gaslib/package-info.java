/** Turns GasLib's XML networks and nominations into the {@code gas} keys. */
package org.linepack.formats.gaslib;
