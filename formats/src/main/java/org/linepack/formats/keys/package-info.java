/** How a key of a case is declared, and the tree of values that is checked against, read by and written from keys. */
package org.linepack.formats.keys;
