/** Series files: finds the table in a sheet, the instant of each row and the unit of each column, and judges gaps. */
package org.linepack.formats.series;
