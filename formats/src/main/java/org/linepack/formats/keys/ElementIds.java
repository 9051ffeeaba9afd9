package org.linepack.formats.keys;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.linepack.formats.text.Messages;

/** The ids of one kind of element, in order. */
public final class ElementIds {
    public final String kind;
    private final Map<String, Integer> indexes = new LinkedHashMap<>();

    public ElementIds(String kind, Collection<String> ids) {
        this.kind = kind;
        ids.forEach(id -> indexes.putIfAbsent(id, indexes.size()));
    }

    public List<String> all() {
        return List.copyOf(indexes.keySet());
    }

    /** The index of an id; or -1, after reporting the key that names it. */
    public int find(String id, CaseSection user) {
        Integer index = indexes.get(id);
        if (index == null) {
            user.error("names the " + kind + " " + Messages.quote(id) + ", which does not exist"
                    + Messages.nearest(id, indexes.keySet()));
            return -1;
        }
        return index;
    }
}
