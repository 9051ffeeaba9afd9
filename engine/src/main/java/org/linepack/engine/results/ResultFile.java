package org.linepack.engine.results;

import java.util.List;
import java.util.stream.Stream;
import org.linepack.engine.savedplan.SavedPlan;

/** A file that a command may write, with its columns if it is a table. Outside scripts rely on both. */
public record ResultFile(String fileName, List<String> columns) {
    public static final String SUMMARY = "summary.json";
    static final String REPORT = "report.html";

    /** Every such file. */
    public static List<ResultFile> values() {
        return Stream.concat(
                        ResultTables.all().stream().map(table -> new ResultFile(table.fileName(), table.header())),
                        Stream.of(SavedPlan.FILE_NAME, REPORT, SUMMARY).map(name -> new ResultFile(name, List.of())))
                .toList();
    }
}
