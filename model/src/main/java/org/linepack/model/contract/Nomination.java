package org.linepack.model.contract;

import java.time.Instant;

/**
 * The rate that a contract has from an instant, until a later nomination or the end of that gas day.
 *
 * @param cycle the name of the cycle in which it was asked for
 */
public record Nomination(Instant from, String cycle, double kgPerS) {}
