/** Reads the JSON files of the pglib-uc library of commitment problems. */
package org.linepack.formats.pglib;
