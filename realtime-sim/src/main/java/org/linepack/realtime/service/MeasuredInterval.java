package org.linepack.realtime.service;

import java.util.Map;

/**
 * What an interval is dispatched on.
 *
 * @param values by signal name; the rest equal the forecast
 * @param estimated whether its measurement never came
 */
record MeasuredInterval(int interval, Map<String, Double> values, boolean estimated) {}
