package org.linepack.engine.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.linepack.report.Report;

/** The files of one run while they are being written. Nobody sees them until their folder is committed. */
public final class ResultWriter {
    private final Path directory;
    private final ObjectNode summary = JsonFile.MAPPER.createObjectNode();
    private final List<ResultWriter> inner = new ArrayList<>();

    public ResultWriter(Path directory) throws IOException {
        this.directory = Files.createDirectory(directory);
    }

    Path path(String fileName) {
        return directory.resolve(fileName);
    }

    /** The object of {@code summary.json} for one stage, such as {@code plan}. */
    public ObjectNode summary(String stage) {
        return summary.withObjectProperty(stage);
    }

    /** A number that is already in the summary, or NaN if there is none. */
    double summarised(String stage, String key) {
        return summary.path(stage).path(key).asDouble(Double.NaN);
    }

    /** Writes {@code report.html}. */
    public void report(Report report) throws IOException {
        Files.writeString(path(ResultFile.REPORT), report.html());
    }

    /** A folder inside this one for a run of its own. */
    public synchronized ResultWriter inside(String name) throws IOException {
        ResultWriter files = new ResultWriter(directory.resolve(name));
        inner.add(files);
        return files;
    }

    public synchronized void writeSummaries() throws IOException {
        for (ResultWriter files : inner) {
            files.writeSummaries();
        }
        JsonFile.write(path(ResultFile.SUMMARY), summary);
    }
}
