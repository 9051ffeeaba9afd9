package org.linepack.app.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.linepack.app.terminal.Terminal;
import org.linepack.app.text.CaseSummary;
import org.linepack.model.Case;
import org.linepack.model.Problem;
import org.linepack.model.io.CaseCheck;
import org.linepack.model.io.CaseReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Reads a case or a network file, lists all that is wrong with it, and says what it understood. */
@Command(
        name = "check",
        description = {
            "Read a case or a network file, list its problems and say what it holds.",
            "CASE may also be a MATPOWER or matgas .m file, or a GasLib .net or .scn file."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand extends Subcommand {
    @Mixin
    CaseOptions input;

    @Option(names = "--json", description = "Print the counts of elements, the errors and the warnings as JSON.")
    boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write that JSON to DIR/check.json.")
    @Nullable
    Path out;

    @Override
    int run(Terminal terminal) throws IOException {
        CaseCheck check = CaseReader.check(input.path, input.overrides);
        check.errors().forEach(error -> terminal.error(error.toString()));
        check.warnings().forEach(terminal::warn);
        if (out != null) {
            AtomicFiles.replace(out.resolve("check.json"), json(check) + "\n");
        }
        if (json) {
            terminal.say(json(check));
        } else {
            check.value()
                    .ifPresent(day -> CaseSummary.lines(day, check.series()).forEach(terminal::say));
            terminal.say(
                    CaseSummary.verdict(check.errors().size(), check.warnings().size()));
        }
        return check.errors().isEmpty() ? ExitStatus.DONE : ExitStatus.BAD_INPUT;
    }

    private static String json(CaseCheck check) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeBooleanField("valid", check.errors().isEmpty());
            if (check.value().isPresent()) {
                Case day = check.value().get();
                json.writeStringField("name", day.name());
                json.writeStringField("start", day.horizon().iso(0));
                json.writeNumberField("intervals", day.horizon().intervals());
                for (CaseSummary.Count count : CaseSummary.counts(day)) {
                    json.writeNumberField(count.key(), count.value());
                }
            }
            problems(json, "errors", check.errors());
            problems(json, "warnings", check.warnings());
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void problems(JsonGenerator json, String name, List<Problem> problems) throws IOException {
        json.writeArrayFieldStart(name);
        for (Problem problem : problems) {
            json.writeStartObject();
            json.writeStringField("place", problem.place());
            json.writeStringField("cause", problem.cause());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
