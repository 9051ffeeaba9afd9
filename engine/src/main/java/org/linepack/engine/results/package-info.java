/**
 * What a day, a sweep's run and a study's day came to, and how that is written. {@code ResultTables} declares every
 * table.
 */
package org.linepack.engine.results;
