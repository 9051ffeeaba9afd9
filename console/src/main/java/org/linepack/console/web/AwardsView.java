package org.linepack.console.web;

import static org.linepack.console.web.ApiJson.rounded;

import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.linepack.events.AwardsTested;
import org.linepack.events.TestedAward;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.FirmAward;

/** The API's {@code Awards}: the plan's awards against what their test found, as in {@code firm.csv}. */
record AwardsView(Totals up, Totals down, List<Holding> holdings) {
    /** One direction's sums over the units and batteries, by interval. What is firm holds for a whole hour. */
    record Totals(
            List<@Nullable Double> awardMw, List<@Nullable Double> deliverableMw, List<@Nullable Double> firmMw) {}

    /** A {@link FirmAward}, with the words of the interval in which it is shortest. They are empty if it never is. */
    record Holding(
            int firstInterval,
            int lastInterval,
            String unit,
            String direction,
            double awardMw,
            double deliverableMw,
            double firmMw,
            String limitedBy,
            String cause,
            String remedy) {}

    /** The events are those of every interval, in order. */
    static AwardsView of(Case day, List<AwardsTested> tested) {
        List<String> holders = day.power().awardHolders();
        List<OffsetDateTime> hours = IntStream.range(0, tested.size())
                .mapToObj(day.horizon()::clockHour)
                .toList();
        List<FirmAward> firm = new Deliverability(tested.stream()
                        .flatMap(event -> event.getAwards().stream().map(one -> award(event, one, holders)))
                        .toList())
                .firmAwards(day.horizon());
        return new AwardsView(
                totals(Direction.UP, tested, firm, hours),
                totals(Direction.DOWN, tested, firm, hours),
                firm.stream()
                        .map(held -> holding(
                                held,
                                holders,
                                tested.subList(hours.indexOf(held.hour()), hours.lastIndexOf(held.hour()) + 1)))
                        .toList());
    }

    private static Deliverability.Award award(AwardsTested event, TestedAward award, List<String> holders) {
        return new Deliverability.Award(
                event.getInterval(),
                holders.indexOf(award.getUnit()),
                Direction.valueOf(award.getDirection().toUpperCase(Locale.ROOT)),
                award.getAwardMw(),
                award.getDeliverableMw(),
                award.getLimitedBy(),
                award.getRampLeftMw());
    }

    private static Totals totals(
            Direction direction, List<AwardsTested> tested, List<FirmAward> firm, List<OffsetDateTime> hours) {
        return new Totals(
                sums(direction, tested, TestedAward::getAwardMw),
                sums(direction, tested, TestedAward::getDeliverableMw),
                rounded(Values.of(
                        hours.size(),
                        t -> firm.stream()
                                .filter(held -> held.direction() == direction
                                        && held.hour().equals(hours.get(t)))
                                .mapToDouble(FirmAward::firmMw)
                                .sum())));
    }

    private static List<@Nullable Double> sums(
            Direction direction, List<AwardsTested> tested, ToDoubleFunction<TestedAward> mw) {
        return rounded(Values.of(
                tested.size(),
                t -> tested.get(t).getAwards().stream()
                        .filter(award -> award.getDirection().equals(direction.label()))
                        .mapToDouble(mw)
                        .sum()));
    }

    private static Holding holding(FirmAward held, List<String> holders, List<AwardsTested> hour) {
        String unit = holders.get(held.unit());
        String direction = held.direction().label();
        Optional<TestedAward> shortest = hour.stream()
                .flatMap(event -> event.getAwards().stream()
                        .filter(one -> one.getUnit().equals(unit)
                                && one.getDirection().equals(direction)
                                && award(event, one, holders).isShort()))
                .max(Comparator.comparingDouble(one -> one.getAwardMw() - one.getDeliverableMw()));
        return new Holding(
                hour.get(0).getInterval(),
                hour.get(hour.size() - 1).getInterval(),
                unit,
                direction,
                rounded(held.awardMw()),
                rounded(held.deliverableMw()),
                rounded(held.firmMw()),
                shortest.map(TestedAward::getLimitedBy).orElse(""),
                shortest.map(TestedAward::getCause).orElse(""),
                shortest.map(TestedAward::getRemedy).orElse(""));
    }
}
