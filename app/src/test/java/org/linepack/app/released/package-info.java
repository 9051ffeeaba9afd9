/**
 * Guards what a release promised: its signatures and names stay, and what it stored opens whole. These tests use only
 * offered classes and the command line, so they hold whatever moves inside. See docs/library.md.
 */
package org.linepack.app.released;
