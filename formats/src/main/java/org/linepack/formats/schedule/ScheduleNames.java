package org.linepack.formats.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.linepack.formats.series.ColumnHeadings;
import org.linepack.formats.text.Messages;
import org.linepack.model.power.PowerNetwork;
import org.linepack.model.power.Renewable;

/** What the names in a schedule stand for: {@code G1} for that unit's output, and {@code G1.frpUpMw} for an award. */
final class ScheduleNames {
    /** What a market clears. Each has the headings that it goes by, as {@link ColumnHeadings#word} spells them. */
    enum Product {
        OUTPUT(
                "output",
                "mw",
                "output",
                "energy",
                "generation",
                "dispatch",
                "schedule",
                "scheduled",
                "cleared",
                "value"),
        UP("up award", "frpup", "up", "fru", "upaward", "awardup"),
        DOWN("down award", "frpdown", "down", "frd", "downaward", "awarddown");

        final String label;

        @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
        private final Set<String> words;

        Product(String label, String... words) {
            this.label = label;
            this.words = Set.of(words);
        }

        boolean isCalled(String heading) {
            String word = ColumnHeadings.word(heading);
            return words.contains(word) || words.contains(word.replaceFirst("mw$", ""));
        }
    }

    /**
     * One product of one device.
     *
     * @param device a unit's place in the case, or after the units a battery's, and after those a farm's
     */
    record Target(int device, Product product) {}

    private static final String SEPARATORS = ". _:-";

    private final int units;
    private final int holders;
    private final List<String> ids;
    private final Map<String, List<Integer>> byFoldedId;

    ScheduleNames(PowerNetwork power) {
        units = power.units().size();
        holders = units + power.batteries().size();
        ids = Stream.concat(
                        power.awardHolders().stream(),
                        power.renewables().stream().map(Renewable::id))
                .toList();
        byFoldedId = IntStream.range(0, ids.size())
                .boxed()
                .collect(Collectors.groupingBy(device -> Messages.fold(ids.get(device))));
    }

    List<String> ids() {
        return ids;
    }

    boolean isFarm(int device) {
        return device >= holders;
    }

    boolean isBattery(int device) {
        return device >= units && device < holders;
    }

    /** The kinds of device that a name may stand for, as a message has them. */
    String kinds() {
        return holders > units ? "unit, battery or farm" : "unit or farm";
    }

    /** Such as {@code unit G1}. */
    String describe(int device) {
        return (isFarm(device) ? "farm " : isBattery(device) ? "battery " : "unit ") + ids.get(device);
    }

    String describe(Target target) {
        return "the " + target.product().label + " of " + describe(target.device());
    }

    /** A whole id wins over an id with a product after it. */
    Optional<Target> find(String name) {
        Optional<Integer> whole = device(name);
        if (whole.isPresent()) {
            return Optional.of(new Target(whole.get(), Product.OUTPUT));
        }
        List<Target> found = new ArrayList<>();
        for (int cut = name.length() - 1; cut > 0; cut--) {
            if (SEPARATORS.indexOf(name.charAt(cut)) >= 0) {
                String heading = name.substring(cut + 1);
                device(name.substring(0, cut))
                        .ifPresent(device -> Stream.of(Product.values())
                                .filter(product -> product.isCalled(heading))
                                .forEach(product -> found.add(new Target(device, product))));
            }
        }
        return found.stream().findFirst();
    }

    /** Result files put an apostrophe before an id that a spreadsheet would run as a formula. */
    private Optional<Integer> device(String name) {
        if (ids.contains(name)) {
            return Optional.of(ids.indexOf(name));
        }
        return Stream.of(name, ColumnHeadings.withoutUnit(name), name.replaceFirst("^'", ""))
                .map(each -> byFoldedId.getOrDefault(Messages.fold(each), List.of()))
                .filter(devices -> devices.size() == 1)
                .map(devices -> devices.get(0))
                .findFirst();
    }
}
