/** Takes one day through its stages, and many days through them side by side. Nothing here prints. */
package org.linepack.engine.run;
