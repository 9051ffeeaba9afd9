/** Turns a table of generators in the layout of RTS-GMLC's {@code gen.csv} into the units' keys. */
package org.linepack.formats.unitfile;
