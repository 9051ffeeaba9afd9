/**
 * Many days of one case: real days in a chain, wind scenarios for each, and the risk that they add up to. Every figure
 * depends on the case and the seed alone, and not on the count of threads or on an interruption.
 */
package org.linepack.engine.study;
