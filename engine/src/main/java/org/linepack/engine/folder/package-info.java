/** A folder of results that is replaced whole or not at all, and whose other files are never touched. */
package org.linepack.engine.folder;
