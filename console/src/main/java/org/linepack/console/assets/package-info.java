/** The scripts and styles of the report and the console, which lie beside this package as resources. Not for outside use. */
package org.linepack.console.assets;
