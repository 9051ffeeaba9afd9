/** What every other package may need: the words for a failure, daemon threads, and work to do at exit. */
package org.linepack.engine.support;
