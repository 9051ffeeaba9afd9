package org.linepack.app.commitment;

import static org.linepack.app.commitment.FleetCheck.number;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Seeded pglib-uc fleets that are small enough to try every commitment of, with ojAlgo for each dispatch. */
final class SmallFleets {
    private static final int HOURS = 4;
    private static final int UNITS = 3;

    private SmallFleets() {}

    static ObjectNode of(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        ObjectNode fleet = new ObjectMapper().createObjectNode().put("time_periods", HOURS);
        random.ints(HOURS, 60, 150).forEach(fleet.putArray("demand")::add);
        random.ints(HOURS, 0, 12).forEach(fleet.putArray("reserves")::add);
        ObjectNode wind = fleet.putObject("renewable_generators").putObject("W");
        random.ints(HOURS, 0, 5).forEach(wind.putArray("power_output_minimum")::add);
        random.ints(HOURS, 5, 60).forEach(wind.putArray("power_output_maximum")::add);
        for (int u = 0; u < UNITS; u++) {
            int minMw = random.nextInt(10, 40);
            int maxMw = minMw + 2 * random.nextInt(10, 40);
            boolean on = u == 0 || random.nextBoolean();
            int minDown = random.nextInt(1, 3);
            ObjectNode unit = fleet.withObjectProperty("thermal_generators")
                    .putObject("G" + u)
                    .put("must_run", on && random.nextInt(8) == 0 ? 1 : 0)
                    .put("power_output_minimum", minMw)
                    .put("power_output_maximum", maxMw)
                    .put("ramp_up_limit", random.nextInt(15, 80))
                    .put("ramp_down_limit", random.nextInt(15, 80))
                    .put("ramp_startup_limit", minMw + random.nextInt(50))
                    .put("ramp_shutdown_limit", minMw + random.nextInt(50))
                    .put("time_up_minimum", random.nextInt(1, 4))
                    .put("time_down_minimum", minDown)
                    .put("unit_on_t0", on ? 1 : 0)
                    .put("power_output_t0", on ? random.nextInt(minMw, maxMw) : 0)
                    .put("time_up_t0", on ? random.nextInt(1, 4) : 0)
                    .put("time_down_t0", on ? 0 : random.nextInt(1, 4));
            ArrayNode starts = unit.putArray("startup");
            starts.addObject().put("lag", minDown).put("cost", random.nextInt(200));
            starts.addObject().put("lag", minDown + random.nextInt(1, 3)).put("cost", random.nextInt(200, 900));
            ArrayNode points = unit.putArray("piecewise_production");
            double usd = random.nextInt(200, 1500);
            double slope = random.nextInt(10, 40);
            for (int p = 0; p < 3; p++) {
                points.addObject().put("mw", minMw + p * (maxMw - minMw) / 2).put("cost", usd);
                usd += slope * (maxMw - minMw) / 2;
                slope += random.nextInt(20);
            }
        }
        return fleet;
    }

    /** The least cost of any commitment; infinite if none is feasible. */
    static double optimumUsd(JsonNode fleet) {
        List<JsonNode> units = fleet.get("thermal_generators").valueStream().toList();
        double bestUsd = Double.POSITIVE_INFINITY;
        for (int all = 0; all < 1 << (UNITS * HOURS); all++) {
            double usd = 0;
            for (int u = 0; u < UNITS; u++) {
                usd += runningUsd(units.get(u), all >> (u * HOURS));
            }
            if (usd < bestUsd && spansTheDemand(fleet, units, all)) {
                bestUsd = Math.min(bestUsd, usd + dispatchUsd(fleet, units, all));
            }
        }
        return bestUsd;
    }

    private static boolean isOn(JsonNode unit, int hours, int hour) {
        return hour < 0 ? number(unit, "unit_on_t0") == 1 : (hours >> hour & 1) == 1;
    }

    /** Starts and minimum outputs; infinite if the hours break a rule. */
    private static double runningUsd(JsonNode unit, int hours) {
        double same = number(unit, "time_up_t0") + number(unit, "time_down_t0");
        double usd = 0;
        for (int h = 0; h < HOURS; h++, same++) {
            boolean on = isOn(unit, hours, h);
            boolean changes = on != isOn(unit, hours, h - 1);
            if ((!on && number(unit, "must_run") == 1)
                    || (changes && same < number(unit, on ? "time_down_minimum" : "time_up_minimum"))
                    || (changes
                            && !on
                            && h == 0
                            && number(unit, "power_output_t0") > number(unit, "ramp_shutdown_limit"))) {
                return Double.POSITIVE_INFINITY;
            }
            JsonNode starts = unit.get("startup");
            usd += changes && on ? number(starts.get(same >= number(starts.get(1), "lag") ? 1 : 0), "cost") : 0;
            usd += on ? number(unit.get("piecewise_production").get(0), "cost") : 0;
            same = changes ? 0 : same;
        }
        return usd;
    }

    private static boolean spansTheDemand(JsonNode fleet, List<JsonNode> units, int all) {
        return IntStream.range(0, HOURS)
                .allMatch(h -> IntStream.range(0, UNITS)
                                        .filter(u -> isOn(units.get(u), all >> (u * HOURS), h))
                                        .mapToDouble(u -> number(units.get(u), "power_output_maximum"))
                                        .sum()
                                + fleet.at("/renewable_generators/W/power_output_maximum/" + h)
                                        .asDouble()
                        >= fleet.get("demand").get(h).asDouble());
    }

    private static double dispatchUsd(JsonNode fleet, List<JsonNode> units, int all) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        JsonNode wind = fleet.at("/renewable_generators/W");
        List<Expression> balance = new ArrayList<>();
        List<Expression> reserve = new ArrayList<>();
        for (int h = 0; h < HOURS; h++) {
            Variable windMw = model.addVariable()
                    .lower(wind.get("power_output_minimum").get(h).asDouble())
                    .upper(wind.get("power_output_maximum").get(h).asDouble());
            balance.add(model.addExpression()
                    .set(windMw, 1)
                    .level(fleet.get("demand").get(h).asDouble()));
            reserve.add(model.addExpression().lower(fleet.get("reserves").get(h).asDouble()));
        }
        for (int u = 0; u < UNITS; u++) {
            addUnit(model, units.get(u), all >> (u * HOURS), balance, reserve);
        }
        Optimisation.Result result = model.minimise();
        return result.getState().isFeasible() ? result.getValue() : Double.POSITIVE_INFINITY;
    }

    private static void addUnit(
            ExpressionsBasedModel model, JsonNode unit, int hours, List<Expression> balance, List<Expression> reserve) {
        double minMw = number(unit, "power_output_minimum");
        double initialMw = Math.max(0, number(unit, "power_output_t0") - minMw);
        Variable before = model.addVariable().level(initialMw);
        for (int h = 0; h < HOURS; h++) {
            boolean on = isOn(unit, hours, h);
            double mostMw = number(unit, "power_output_maximum");
            mostMw = isOn(unit, hours, h - 1) ? mostMw : Math.min(mostMw, number(unit, "ramp_startup_limit"));
            mostMw = h + 1 == HOURS || isOn(unit, hours, h + 1)
                    ? mostMw
                    : Math.min(mostMw, number(unit, "ramp_shutdown_limit"));
            Variable above = model.addVariable().lower(0);
            Variable held = model.addVariable().lower(0);
            model.addExpression().set(above, 1).set(held, 1).upper(on ? mostMw - minMw : 0);
            model.addExpression().set(above, 1).set(held, 1).set(before, -1).upper(number(unit, "ramp_up_limit"));
            model.addExpression().set(before, 1).set(above, -1).upper(number(unit, "ramp_down_limit"));
            Expression pieces = model.addExpression().set(above, -1).level(0);
            JsonNode points = unit.get("piecewise_production");
            for (int p = 1; p < points.size(); p++) {
                double widthMw = number(points.get(p), "mw") - number(points.get(p - 1), "mw");
                double slope = (number(points.get(p), "cost") - number(points.get(p - 1), "cost")) / widthMw;
                pieces.set(model.addVariable().lower(0).upper(widthMw).weight(slope), 1);
            }
            balance.get(h).set(above, 1).set(model.addVariable().level(on ? minMw : 0), 1);
            reserve.get(h).set(held, 1);
            before = above;
        }
    }
}
