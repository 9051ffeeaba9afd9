/**
 * The live console: a page, its HTTP API and its event streams. It learns of runs from the event log alone, and holds
 * its state on one event loop. {@link org.linepack.console.web.Routes} is the place to start reading.
 */
package org.linepack.console.web;
