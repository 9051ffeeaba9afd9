/** What every reader needs: files as text, numbers and units, the limits on input, and the log of problems. */
package org.linepack.formats.text;
