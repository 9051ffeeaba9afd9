/** What the console needs beside the broker: a plan for its case, and result files for its runs. */
package org.linepack.app.serve;
