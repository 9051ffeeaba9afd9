/** The exception that the library offers under this name. The rest of {@code org.linepack.app} is the command line. */
package org.linepack.app.stream;
