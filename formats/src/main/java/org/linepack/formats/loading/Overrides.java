package org.linepack.formats.loading;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.linepack.formats.casefile.CaseKeys;
import org.linepack.formats.keys.CaseSection;
import org.linepack.formats.keys.Key;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.KeyTree;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.series.SeriesFileKeys;
import org.linepack.formats.text.InputLimits;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.yaml.YamlParser;
import org.linepack.model.InputException;

/** Lays {@code --set KEY=VALUE} pairs over the keys of a case. */
public final class Overrides {
    private record Pair(List<String> parts, KeyTree value, String place) {
        static Pair parse(String option, String text, String example, ProblemLog problems) {
            String place = option + " " + text;
            int equals = text.indexOf('=');
            if (equals <= 0) {
                throw new InputException(place, "write it as KEY=VALUE, such as " + example);
            }
            List<String> parts = List.of(text.substring(0, equals).strip().split("\\.", -1));
            if (parts.size() > InputLimits.NESTING) {
                throw new InputException(place, "nested deeper than the limit of " + InputLimits.NESTING + " levels");
            }
            return new Pair(parts, Overrides.value(text.substring(equals + 1).strip(), place, problems), place);
        }
    }

    private Overrides() {}

    public static KeyTree.Keys apply(KeyTree.Keys keys, List<String> pairs, ProblemLog problems) {
        KeyTree.Keys result = keys;
        for (String pair : pairs) {
            KeyTree.Keys before = result;
            result = problems.attempt(() -> apply(before, pair, problems)).orElse(before);
        }
        return result;
    }

    /** The pairs of another option, whose keys describe a file rather than a case. */
    public static KeyTree.Keys ofOption(
            String option, List<String> pairs, KeySet<?> type, String file, ProblemLog problems) {
        KeyTree.Keys keys = new KeyTree.Keys(file);
        for (String text : pairs) {
            Pair pair = Pair.parse(option, text, "stamps=end", problems);
            keys = keys.overlaid((KeyTree.Keys) nest(pair.parts(), type, pair.value()));
        }
        return keys;
    }

    private static KeyTree.Keys apply(KeyTree.Keys keys, String text, ProblemLog problems) {
        Pair pair = Pair.parse(CaseSection.OPTION, text, "gas.diameterScale=1.2", problems);
        List<String> parts = pair.parts();
        KeyTree.Keys below = keys;
        if (parts.size() > 1
                && Set.of(CaseKeys.FORECAST.name(), CaseKeys.ACTUAL.name()).contains(parts.get(0))) {
            below = withEntryAsKeys(keys, parts.get(0), pair.place());
        }
        return below.overlaid((KeyTree.Keys) nest(parts, CaseKeys.CASE, pair.value()));
    }

    /** So that {@code actual.scale=2} works where the case says only {@code actual: wind.csv}. */
    private static KeyTree.Keys withEntryAsKeys(KeyTree.Keys keys, String key, String place) {
        KeyTree entry = keys.entries().get(key);
        if (entry instanceof KeyTree.Items) {
            throw new InputException(place, key + " is a list here, so set it whole: " + key + "=[...]");
        }
        return entry instanceof KeyTree.Text
                ? keys.overlaid(new KeyTree.Keys(place)
                        .put(key, new KeyTree.Keys(entry.place()).put(SeriesFileKeys.FILE, entry)))
                : keys;
    }

    /** Only brackets and quotes call for YAML, so that a path or a name with a colon or a hash needs no quoting. */
    private static KeyTree value(String text, String place, ProblemLog problems) {
        boolean yaml = text.isEmpty() || text.equals("null") || "{[\"'".indexOf(text.charAt(0)) >= 0;
        return yaml ? YamlParser.parse(text, line -> place, problems) : new KeyTree.Text(text, place);
    }

    private static KeyTree nest(List<String> parts, @Nullable ValueType<?> type, KeyTree value) {
        if (parts.isEmpty()) {
            return value;
        }
        int taken = 1;
        ValueType<?> inner = null;
        if (type instanceof ValueType.ById<?> byId) {
            inner = byId.element();
            taken = partsOfId(parts, inner, value);
        } else if (type instanceof KeySet<?> set) {
            Key<?> key = set.keys().get(parts.get(0));
            inner = key == null ? null : key.type();
        }
        return new KeyTree.Keys(value.place())
                .put(String.join(".", parts.subList(0, taken)), nest(parts.subList(taken, parts.size()), inner, value));
    }

    /** An id may have dots in it, so it runs up to the first of the element's own keys. */
    private static int partsOfId(List<String> parts, ValueType<?> element, KeyTree value) {
        if (!(element instanceof KeySet<?> set)) {
            return parts.size();
        }
        for (int i = 1; i < parts.size(); i++) {
            if (set.keys().containsKey(parts.get(i))) {
                return i;
            }
        }
        return value instanceof KeyTree.Text ? Math.max(1, parts.size() - 1) : parts.size();
    }
}
