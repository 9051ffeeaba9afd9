package org.linepack.formats.casefile;

import static org.linepack.formats.keys.ValueType.Range.ANY;
import static org.linepack.formats.keys.ValueType.Text.TEXT;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.ElementIds;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType;
import org.linepack.model.Case;

/** The keys that elements of several kinds have. */
public final class ElementKeys {
    public static final Key<String> FROM = Key.of("from", TEXT, "The end that positive flow leaves.");
    public static final Key<String> TO = Key.of("to", TEXT, "The end that it reaches.");
    public static final Key<String> BUS = Key.of("bus", TEXT, "The bus that it is connected to.");
    public static final Key<String> JUNCTION = Key.of("junction", TEXT, "The junction that it is connected to.");
    public static final Key<Boolean> ON =
            Key.of("on", new ValueType.Switch(true), true, "Whether it is in service (%s).");
    static final Key<String> SERIES = Key.of("series", TEXT, "The column that it reads (its id).");
    static final Key<Number> SCALE = Key.of("scale", ANY, 1, "Multiplies its series (%s).");

    record Ends(int from, int to) {}

    private ElementKeys() {}

    static <R> KeySet<R> atBus(ToIntFunction<R> bus) {
        return new KeySet<R>().naming(BUS, bus, ElementKeys::busId);
    }

    static <R> KeySet<R> atJunction(ToIntFunction<R> junction) {
        return new KeySet<R>().naming(JUNCTION, junction, ElementKeys::junctionId);
    }

    static <R> KeySet<R> betweenBuses(ToIntFunction<R> from, ToIntFunction<R> to) {
        return new KeySet<R>().naming(FROM, from, ElementKeys::busId).naming(TO, to, ElementKeys::busId);
    }

    static <R> KeySet<R> betweenJunctions(ToIntFunction<R> from, ToIntFunction<R> to) {
        return new KeySet<R>().naming(FROM, from, ElementKeys::junctionId).naming(TO, to, ElementKeys::junctionId);
    }

    /** Adds {@link #ON}, which is written only for what is off. */
    static <R> void switchable(KeySet<R> keys, Predicate<R> isOn) {
        keys.add(ON, element -> isOn.test(element) ? Optional.empty() : Optional.of(false));
    }

    static void readsSeries(KeySet<?> keys) {
        keys.input(SERIES);
        keys.input(SCALE);
    }

    static Ends ends(CaseSection link, ElementIds nodes) {
        Ends ends = new Ends(link.index(FROM, nodes), link.index(TO, nodes));
        if (ends.from() == ends.to() && ends.from() >= 0) {
            link.error("has the same " + nodes.kind + " at both ends");
        }
        return ends;
    }

    static String busId(Case day, int bus) {
        return day.power().buses().get(bus).id();
    }

    static String junctionId(Case day, int junction) {
        return day.gas().junctions().get(junction).id();
    }
}
