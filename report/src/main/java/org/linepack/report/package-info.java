/**
 * {@code report.html}: one page that works offline. {@code Report} collects whatever stages ran; each subject turns its
 * results into panels; {@code HtmlPage} writes them out with the scripts that draw the charts.
 */
package org.linepack.report;
