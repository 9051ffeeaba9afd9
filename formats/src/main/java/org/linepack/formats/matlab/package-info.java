/** The tables and constants of a {@code .m} file, which MATPOWER and matgas share. The file is never run. */
package org.linepack.formats.matlab;
