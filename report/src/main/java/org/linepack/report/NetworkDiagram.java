package org.linepack.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One network's picture, as {@code binding.js} reads it.
 *
 * @param views one for each of the panel's views
 */
record NetworkDiagram(String title, String key, List<Node> nodes, List<Edge> edges, List<View> views) {
    /** A bus or a junction. */
    record Node(String name, String label, double x, double y, boolean square) {}

    /** A line or a link, whose label may be empty. */
    record Edge(String name, String label, int from, int to, boolean arrow) {}

    /** The marks that are not plain, by place among the nodes and then the edges. */
    record View(String summary, Map<Integer, Mark> marks) {}

    /** A node or an edge that has a part in an episode. */
    record Mark(List<String> label, String reading, Level level) {}

    /** The levels of {@code marks.js}, from the one that most needs to be seen. */
    enum Level {
        TROUBLE,
        WARNING,
        AFFECTED;

        @JsonValue
        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
