package org.linepack.formats.keys;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.linepack.formats.text.Messages;
import org.linepack.formats.text.ProblemLog;
import org.linepack.model.InputException;

/**
 * Typed access to a part of the checked tree. A value that is at fault reads as NaN or as empty text, so that reading
 * goes on and comparisons with it raise nothing more.
 *
 * @param key its full key, such as {@code power.units.G1}
 * @param id the last part of that key
 */
public record CaseSection(String key, String id, KeyTree node, ProblemLog problems) {
    /** How the place of a value from the command line begins. */
    public static final String OPTION = "--set";

    /** The whole of a tree, after reporting what in it does not fit some keys. */
    public static CaseSection checked(KeyTree tree, KeySet<?> keys, ProblemLog problems) {
        return new CaseSection("", "", keys.check(tree, "", problems), problems);
    }

    public Map<String, KeyTree> entries() {
        return node.entries();
    }

    public boolean has(Key<?> name) {
        return has(name.name());
    }

    public boolean has(String name) {
        return entries().containsKey(name);
    }

    public boolean isAtFault() {
        return node instanceof KeyTree.Reported;
    }

    public CaseSection at(Key<?> name) {
        return at(name.name());
    }

    /** What is under a key, which is nothing if the key is absent. */
    public CaseSection at(String name) {
        KeyTree child = entries().get(name);
        return new CaseSection(
                ValueType.join(key, name), name, child != null ? child : new KeyTree.Empty(place()), problems);
    }

    /** The elements under a key, by id. */
    public List<CaseSection> each(Key<?> name) {
        CaseSection all = at(name);
        return all.entries().keySet().stream().map(all::at).toList();
    }

    public <E> List<E> each(Key<?> name, Function<CaseSection, E> builder) {
        return each(name).stream().map(builder).toList();
    }

    /** The items of a list, or the one value that stands in its place. */
    public List<CaseSection> items() {
        if (node instanceof KeyTree.Items list) {
            return list.items().stream()
                    .map(item -> new CaseSection(key, id, item, problems))
                    .toList();
        }
        return node instanceof KeyTree.Empty ? List.of() : List.of(this);
    }

    public String place() {
        return node.place();
    }

    public double number() {
        return node instanceof KeyTree.Num number ? number.value() : Double.NaN;
    }

    /** The key's value, or else its default. A key with neither is reported. */
    public double number(Key<Number> name) {
        return name.usual().isPresent()
                ? number(name, name.usual().get().doubleValue())
                : required(name).number();
    }

    public double number(Key<Number> name, double otherwise) {
        return optional(name).orElse(otherwise);
    }

    public OptionalDouble optional(Key<Number> name) {
        return has(name) ? OptionalDouble.of(at(name).number()) : OptionalDouble.empty();
    }

    public int whole(Key<Number> name) {
        return whole(name, name.usual().orElseThrow().intValue());
    }

    public int whole(Key<Number> name, int otherwise) {
        return at(name).node instanceof KeyTree.Num number ? (int) number.value() : otherwise;
    }

    public boolean flag(Key<Boolean> name) {
        return at(name).node instanceof KeyTree.Num on
                ? on.value() != 0
                : name.usual().orElseThrow();
    }

    public String text() {
        return node instanceof KeyTree.Text text ? text.text() : "";
    }

    /** The key's value, or else its default, or else empty text. */
    public String text(Key<String> name) {
        return text(name, name.usual().orElse(""));
    }

    public String text(Key<String> name, String otherwise) {
        return at(name).node instanceof KeyTree.Text text ? text.text() : otherwise;
    }

    /** The constant that a key's choice names. */
    public <E extends Enum<E>> Optional<E> choice(Key<String> name, Class<E> constants) {
        String choice = text(name).toUpperCase(Locale.ROOT);
        return choice.isEmpty() ? Optional.empty() : Optional.of(Enum.valueOf(constants, choice));
    }

    /** What to throw where reading cannot go on from this key. */
    public InputException refusal(String cause) {
        return new InputException(place(), cause);
    }

    public List<String> texts() {
        return items().stream()
                .map(CaseSection::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    public CaseSection required(Key<?> name) {
        if (!has(name) && !isAtFault()) {
            error("lacks " + name.name());
        }
        return at(name);
    }

    /** The index of the element that a key names, or -1. */
    public int index(Key<String> name, ElementIds ids) {
        CaseSection reference = required(name);
        return reference.text().isEmpty() ? -1 : ids.find(reference.text(), reference);
    }

    /** The file that this value names, from the case's folder; from the working folder too if it was an option. */
    public Path file(Path folder) {
        try {
            // Cases written on Windows are run elsewhere.
            Path named = Path.of(text().replace('\\', '/'));
            Path file = folder.resolve(named);
            if (Files.exists(file)) {
                return Files.exists(file.normalize()) ? file.normalize() : file;
            }
            if (place().startsWith(OPTION) && Files.exists(named)) {
                return named;
            }
            throw refusal(key + ": there is no file " + file.normalize());
        } catch (InvalidPathException e) {
            throw refusal(key + ": " + Messages.quote(text()) + " is not a file name here");
        }
    }

    /** Reports a sentence whose subject is this key. */
    public void error(String predicate) {
        problems.error(place(), key + " " + predicate);
    }

    public void warn(String predicate) {
        problems.warn(place(), key + " " + predicate);
    }

    /** Reports if one value of an element is above another. */
    public void requireOrder(Key<?> lowKey, double low, Key<?> highKey, double high) {
        if (low > high) {
            problems.error(
                    at(has(highKey) ? highKey : lowKey).place(),
                    key + " has a " + lowKey.name() + " of " + Messages.number(low) + ", which is above its "
                            + highKey.name() + " of " + Messages.number(high));
        }
    }
}
