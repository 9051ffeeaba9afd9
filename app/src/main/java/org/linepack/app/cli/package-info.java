/** The command line: one class for each command, the options that they share, and what they print. */
package org.linepack.app.cli;
