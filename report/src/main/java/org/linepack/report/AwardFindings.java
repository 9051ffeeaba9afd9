package org.linepack.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.model.Case;
import org.linepack.model.Horizon;
import org.linepack.model.plan.AwardTotals;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.ShortfallEpisode;
import org.linepack.model.plan.ShownPercent;
import org.linepack.report.Panel.Column;
import org.linepack.report.Panel.Listing;
import org.linepack.report.ReportContents.Section;
import org.linepack.report.ReportContents.Voice;

/** What the award test found: its headline, the firm awards, the episodes, and where in the networks they lie. */
final class AwardFindings {
    private static final int MOST_EPISODES = 20;
    private static final int MOST_UNITS = 4;
    private static final List<Column> COLUMNS = List.of(
            Column.brief("No."),
            Column.brief("When"),
            Column.brief("Awards"),
            Column.brief("Limited by"),
            Column.number("Most lacking, MW"),
            Column.number("In all, MWh"),
            Column.text("Units"),
            Column.text("Cause"),
            Column.text("Worst award"),
            Column.sentence("Remedy for that award"));

    private final Case day;
    private final Deliverability tested;
    private final ReportContents contents;

    AwardFindings(Case day, Deliverability tested, ReportContents contents) {
        this.day = day;
        this.tested = tested;
        this.contents = contents;
    }

    void add() {
        if (tested.awards().isEmpty()) {
            contents.say(Voice.DELIVERABILITY, "The plan awards no flexible ramp, so there is none to deliver.");
            return;
        }
        List<ShortfallEpisode> episodes = ShortfallEpisode.of(tested);
        List<ShortfallEpisode> listed = SeriesMath.first(MOST_EPISODES, episodes);
        headline(episodes);
        tested.describeCauses().ifPresent(contents::remark);
        new FirmPanels(day.horizon()).add(tested.firmAwards(day.horizon()), contents);
        if (!listed.isEmpty()) {
            contents.add(Section.LIMITS, listing(listed, episodes.size()));
        }
        contents.add(Section.LIMITS, BindingElements.panel(day, listed));
    }

    private void headline(List<ShortfallEpisode> episodes) {
        List<String> shares = new ArrayList<>();
        for (Direction direction : Direction.values()) {
            tested.totals(direction).ifPresent(totals -> {
                shares.add(percent(totals.percent()) + " of the " + direction.label() + " awards");
                contents.keyFigure(
                        ReportText.capitalised(direction.label()) + ", deliverable on average",
                        percent(totals.percent()) + " of " + mw(meanAwardedMw(totals)));
            });
        }
        String ending = episodes.isEmpty() ? ", and no award is short" : ". " + worstInterval();
        contents.say(Voice.DELIVERABILITY, "The networks can deliver " + String.join(" and ", shares) + ending + ".");
        contents.keyFigure("Worst award, deliverable", percent(tested.worstPercent()));
    }

    private double meanAwardedMw(AwardTotals totals) {
        return totals.awardedMwh() / (day.horizon().intervals() * Horizon.INTERVAL_HOURS);
    }

    private String worstInterval() {
        Direction direction = Stream.of(Direction.values())
                .max(Comparator.comparingDouble(its ->
                        tested.totals(its).map(AwardTotals::worstLackingMw).orElse(0.0)))
                .orElseThrow();
        AwardTotals totals = tested.totals(direction).orElseThrow();
        return "At worst they deliver %s of %s %s, at %s"
                .formatted(
                        ReportText.number(totals.worstAwardedMw() - totals.worstLackingMw()),
                        mw(totals.worstAwardedMw()),
                        direction.label(),
                        time(totals.worstInterval()));
    }

    private Listing listing(List<ShortfallEpisode> listed, int episodes) {
        String note = listed.size() < episodes
                ? "The largest %s of %s; deliverability.csv has every award.".formatted(listed.size(), episodes)
                : "The largest first; deliverability.csv has every award.";
        List<List<String>> rows = IntStream.range(0, listed.size())
                .mapToObj(n -> row(n + 1, listed.get(n)))
                .toList();
        return new Listing("Episodes of short awards", note, true, COLUMNS, rows);
    }

    private List<String> row(int number, ShortfallEpisode episode) {
        Award worst = episode.worst();
        return List.of(
                Integer.toString(number),
                episode.intervals().size() == 1
                        ? time(worst.interval())
                        : time(episode.intervals().get(0)) + " to "
                                + time(episode.intervals()
                                        .get(episode.intervals().size() - 1)),
                episode.direction().label(),
                episode.limitedBy(),
                ReportText.number(episode.mostLackingMw()),
                ReportText.number(episode.lackingMwh()),
                ReportText.list(episode.units().stream().map(this::unit).toList(), MOST_UNITS),
                ReportText.capitalised(episode.describeCauses()),
                "%s at %s: %s of %s"
                        .formatted(
                                unit(worst.unit()),
                                time(worst.interval()),
                                percent(worst.percent()),
                                mw(worst.awardMw())),
                episode.describeRemedy());
    }

    private String unit(int unit) {
        return day.power().awardHolders().get(unit);
    }

    private String time(int interval) {
        return ReportText.time(day.horizon(), interval);
    }

    private static String percent(double percent) {
        return ReportText.quantity(ShownPercent.of(percent), "%");
    }

    private static String mw(double mw) {
        return ReportText.quantity(mw, "MW");
    }
}
