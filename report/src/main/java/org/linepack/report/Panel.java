package org.linepack.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One figure of the report. Its texts are plain; {@link HtmlPage} escapes them. */
sealed interface Panel {
    String title();

    /** How to read it, or empty. */
    String note();

    /**
     * Traces against time, or against {@code x} if there is one.
     *
     * @param unit of the y axis
     */
    record Chart(
            String title,
            String note,
            String unit,
            @Nullable XAxis x,
            boolean logarithmic,
            List<ChartTrace> traces) implements Panel {
        static Chart overTime(String title, String note, String unit, List<ChartTrace> traces) {
            return new Chart(title, note, unit, null, false, traces);
        }

        static Chart against(XAxis x, String title, String note, String unit, List<ChartTrace> traces) {
            return new Chart(title, note, unit, x, false, traces);
        }

        Chart onLogScale() {
            return new Chart(title, note, unit, x, true, traces);
        }
    }

    /** Evenly spaced points, each with a label; for {@code time}, the labels are ISO 8601. */
    record XAxis(String title, List<String> labels, boolean time) {}

    /** A table, across the whole page if {@code wide}. */
    record Listing(String title, String note, boolean wide, List<Column> columns, List<List<String>> rows)
            implements Panel {}

    /** A lane for each element against time, across the whole page. */
    record Timetable(String title, String note, List<Lane> lanes) implements Panel {
        /** As {@code report.css} draws them. */
        enum Mark {
            AS_PLANNED("On, as planned"),
            UNPLANNED("On, beyond the plan"),
            MISSED("Planned, but off");

            final String meaning;

            Mark(String meaning) {
                this.meaning = meaning;
            }
        }

        /** Some intervals in a row, with both ends. */
        record Span(int first, int last, Mark mark) {}

        /** One element's day. */
        record Lane(String label, List<Span> spans) {}
    }

    /** The networks side by side, across the whole page. A page has one such panel at most. */
    record Networks(String title, String note, List<NetworkDiagram> diagrams, Views views) implements Panel {
        /**
         * How the reader chooses among the diagrams' views.
         *
         * @param labels one for each view
         * @param unmarked the reading of what a view does not mark
         */
        record Views(String heading, List<String> labels, String unmarked) {}
    }

    /**
     * A heading of a table.
     *
     * @param style the class of its cells in {@code report.css}, or empty
     */
    record Column(String heading, String style) {
        static Column text(String heading) {
            return new Column(heading, "");
        }

        static Column number(String heading) {
            return new Column(heading, "number");
        }

        /** Text that stays on one line. */
        static Column brief(String heading) {
            return new Column(heading, "brief");
        }

        /** Text that needs a wide column. */
        static Column sentence(String heading) {
            return new Column(heading, "sentence");
        }
    }
}
