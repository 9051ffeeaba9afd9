package org.linepack.app.commitment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.linepack.app.results.Results;

/** Checks the result files of a pglib-uc file against that library's rules, hour by hour, with none of Linepack's code. */
final class FleetCheck {
    private static final double MW = 1e-4;

    private FleetCheck() {}

    /** The cost of the solution, which must break no rule. */
    static double costUsd(JsonNode fleet, Results results) {
        Map<String, List<Results.Row>> runs = byUnit(results, "commitment.csv");
        Map<String, List<Results.Row>> outputs = byUnit(results, "hourly-dispatch.csv");
        for (int h = 0; h < fleet.get("time_periods").asInt(); h++) {
            int hour = h;
            assertThat(outputs.values().stream()
                            .mapToDouble(rows -> rows.get(hour).number("mw"))
                            .sum())
                    .isCloseTo(fleet.get("demand").get(h).asDouble(), within(10 * MW));
            assertThat(outputs.values().stream()
                            .mapToDouble(rows -> rows.get(hour).number("reserveMw"))
                            .sum())
                    .isGreaterThan(fleet.get("reserves").get(h).asDouble() - 10 * MW);
            for (var farm : fleet.path("renewable_generators").properties()) {
                assertThat(outputs.get(farm.getKey()).get(h).number("mw"))
                        .isBetween(
                                farm.getValue()
                                                .get("power_output_minimum")
                                                .get(h)
                                                .asDouble()
                                        - MW,
                                farm.getValue()
                                                .get("power_output_maximum")
                                                .get(h)
                                                .asDouble()
                                        + MW);
            }
        }
        return fleet.get("thermal_generators").properties().stream()
                .mapToDouble(unit -> costUsd(unit.getValue(), runs.get(unit.getKey()), outputs.get(unit.getKey())))
                .sum();
    }

    private static double costUsd(JsonNode unit, List<Results.Row> runs, List<Results.Row> outputs) {
        double minMw = number(unit, "power_output_minimum");
        boolean wasOn = number(unit, "unit_on_t0") == 1;
        double hoursAsItWas = number(unit, wasOn ? "time_up_t0" : "time_down_t0");
        double wasMw = number(unit, "power_output_t0");
        double wasReserveMw = 0;
        double usd = 0;
        for (int h = 0; h < runs.size(); h++) {
            String what = runs.get(h).text("unit") + " in hour " + (h + 1);
            boolean on = runs.get(h).number("on") == 1;
            double mw = outputs.get(h).number("mw");
            double reserveMw = outputs.get(h).number("reserveMw");
            double riseMw = (on ? mw - minMw : 0) - (wasOn ? wasMw - minMw : 0);
            assertThat(on || number(unit, "must_run") == 0).as(what).isTrue();
            assertThat(mw).as(what).isGreaterThan((on ? minMw : 0) - MW);
            assertThat(reserveMw).as(what).isGreaterThan(-MW);
            assertThat(mw + reserveMw).as(what).isLessThan((on ? number(unit, "power_output_maximum") : 0) + MW);
            assertThat(riseMw + reserveMw).as(what).isLessThan(number(unit, "ramp_up_limit") + MW);
            assertThat(-riseMw).as(what).isLessThan(number(unit, "ramp_down_limit") + MW);
            double startUsd = 0;
            if (on != wasOn) {
                assertThat(hoursAsItWas)
                        .as(what)
                        .isGreaterThanOrEqualTo(number(unit, on ? "time_down_minimum" : "time_up_minimum"));
                assertThat(on ? mw + reserveMw : wasMw + wasReserveMw)
                        .as(what)
                        .isLessThan(number(unit, on ? "ramp_startup_limit" : "ramp_shutdown_limit") + MW);
                startUsd = on ? startUsd(unit.get("startup"), hoursAsItWas) : 0;
                hoursAsItWas = 0;
            }
            assertThat(runs.get(h).number("startCostUsd")).as(what).isCloseTo(startUsd, within(1e-3));
            usd += startUsd + (on ? productionUsd(unit.get("piecewise_production"), mw) : 0);
            hoursAsItWas++;
            wasOn = on;
            wasMw = mw;
            wasReserveMw = reserveMw;
        }
        return usd;
    }

    private static double startUsd(JsonNode steps, double hoursOff) {
        double usd = number(steps.get(0), "cost");
        for (JsonNode step : steps) {
            usd = hoursOff >= number(step, "lag") ? number(step, "cost") : usd;
        }
        return usd;
    }

    private static double productionUsd(JsonNode points, double mw) {
        double usd = number(points.get(0), "cost");
        for (int p = 1; p < points.size(); p++) {
            double fromMw = number(points.get(p - 1), "mw");
            double share = Math.max(0, Math.min(1, (mw - fromMw) / (number(points.get(p), "mw") - fromMw)));
            usd += share * (number(points.get(p), "cost") - number(points.get(p - 1), "cost"));
        }
        return usd;
    }

    private static Map<String, List<Results.Row>> byUnit(Results results, String file) {
        return results.rows(file).stream().collect(Collectors.groupingBy(row -> row.text("unit")));
    }

    static double number(JsonNode node, String key) {
        return node.required(key).asDouble();
    }
}
