/** Result files: their names and columns, the saved plan, and a folder that is replaced whole or not at all. */
package org.linepack.app.results;
