package org.linepack.app.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;

/** The test of a plan's awards in a few plain lines. */
public final class DeliverabilityText {
    private DeliverabilityText() {}

    public static List<String> lines(Case day, Deliverability tested) {
        if (tested.awards().isEmpty()) {
            return List.of("The plan awards no flexible ramp, so there is nothing to deliver.");
        }
        List<String> lines = new ArrayList<>();
        when(day, tested, Award::isShort)
                .ifPresentOrElse(
                        when -> {
                            lines.add("Ramp awards cannot be delivered in full " + when + ", limited by "
                                    + limits(tested) + ".");
                            lines.add("The worst is "
                                    + describe(day, tested.worst().orElseThrow()) + ".");
                            tested.describeCauses().ifPresent(lines::add);
                        },
                        () -> lines.add(
                                tested.worstPercent() == 100
                                        ? "The networks can deliver every ramp award."
                                        : "The networks can deliver at least " + percent(tested.worstPercent())
                                                + " of every ramp award."));
        if (tested.intervalsShortOfRamp() > 0) {
            lines.add("In " + CliText.count(tested.intervalsShortOfRamp(), "interval")
                    + " a unit's schedule leaves it less ramp than its award; see frp.sharesRamp.");
        }
        return lines;
    }

    /** Such as {@code G1's 12.0 MW up at 18:15, of which junction a allows 46.2%}. */
    public static String describe(Case day, Award award) {
        return day.power().units().get(award.unit()).id() + "'s " + CliText.amount(award.awardMw()) + " MW "
                + award.direction().label() + " "
                + CliText.when(day.horizon(), t -> t == award.interval()).orElseThrow()
                + ", of which " + award.limitedBy() + " allows " + percent(award.percent());
    }

    /** Rounded down, so that an award never looks as if it met a threshold that it missed. */
    private static String percent(double percent) {
        return CliText.plain(Math.floor(10 * percent) / 10) + "%";
    }

    private static Optional<String> when(Case day, Deliverability tested, Predicate<Award> fault) {
        BitSet intervals = new BitSet();
        tested.awards().stream().filter(fault).forEach(award -> intervals.set(award.interval()));
        return CliText.when(day.horizon(), intervals::get);
    }

    /** What holds back the most comes first. */
    private static String limits(Deliverability tested) {
        Map<String, Double> lackingMw = new TreeMap<>();
        tested.awards().stream()
                .filter(Award::isShort)
                .forEach(award ->
                        lackingMw.merge(award.limitedBy(), award.awardMw() - award.deliverableMw(), Double::sum));
        return CliText.list(lackingMw.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList());
    }
}
