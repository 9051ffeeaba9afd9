/** Separated values and workbooks as sheets of cells, with nothing yet made of them. */
package org.linepack.formats.table;
