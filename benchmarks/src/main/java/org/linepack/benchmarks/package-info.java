/**
 * The benchmarks behind {@code docs/performance.md}. Each {@link org.linepack.benchmarks.Part} measures a few rows of
 * its table: kernels with JMH, commands as whole processes.
 */
package org.linepack.benchmarks;
