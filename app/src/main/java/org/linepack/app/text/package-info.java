/** Results in a few plain lines, for the terminal. Nothing here prints. */
package org.linepack.app.text;
