/** Where a command speaks, and how it shows its progress. */
package org.linepack.app.terminal;
