package org.linepack.model.io;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.linepack.formats.casefile.CaseKeys;
import org.linepack.formats.keys.KeySet;
import org.linepack.formats.keys.ValueType;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.text.ProblemLog;
import org.linepack.formats.yaml.YamlParser;
import org.linepack.model.testing.TestFiles;

/** Another program's validator, given the shipped schema, must agree with the reader. */
class CaseSchemaTest {
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(CaseSchema.json());

    private static final List<String> PROBES = List.of(
            "-2000000",
            "-1",
            "0",
            "0.5",
            "1",
            "7",
            "101",
            "100000000000000",
            "null",
            "flow",
            "none",
            "[]",
            "[1]",
            "{}",
            "{zzz: []}");

    private static boolean schemaAccepts(String yaml) {
        return SCHEMA.validate(yaml, InputFormat.YAML).isEmpty();
    }

    private static boolean readerAccepts(String yaml) {
        ProblemLog problems = new ProblemLog();
        CaseKeys.CASE.check(YamlParser.parse(yaml, String::valueOf, problems), "", problems);
        return !problems.hasErrors();
    }

    @Test
    void theCommittedSchemaIsTheCurrentOne() {
        assertThat(CaseFolder.text(TestFiles.project("docs/case.schema.json")))
                .as("copy it from a folder that 'linepack init' wrote")
                .isEqualTo(CaseSchema.json());
    }

    @ParameterizedTest
    @ValueSource(strings = {"six-bus", "peaker", "two-operators/power", "two-operators/gas"})
    void theExamplesAndTheirTextFormsAreValid(String name) {
        Path folder = TestFiles.project("examples/" + name);
        assertThat(SCHEMA.validate(CaseFolder.text(folder.resolve("case.yaml")), InputFormat.YAML))
                .isEmpty();
        assertThat(SCHEMA.validate(
                        CaseText.of(CaseReader.read(folder, List.of()).value()).yaml(), InputFormat.YAML))
                .isEmpty();
    }

    @Test
    void theyAgreeOnEachKindOfValueUnderEveryKey() {
        List<String> templates = templates(CaseKeys.CASE);
        assertThat(templates).hasSizeGreaterThan(200);
        for (String template : templates) {
            for (String probe : PROBES) {
                String yaml = template.replace("@", probe);
                if (!template.equals("@")) {
                    assertThat(schemaAccepts(yaml)).as(yaml).isEqualTo(readerAccepts(yaml));
                }
            }
        }
    }

    /** A document for every place that a value can stand, with an at-sign there. */
    private static List<String> templates(ValueType<?> shape) {
        List<String> all = new ArrayList<>(List.of("@"));
        if (shape instanceof KeySet<?> fields) {
            fields.keys()
                    .forEach((name, field) ->
                            templates(field.type()).forEach(inner -> all.add("{" + name + ": " + inner + "}")));
        } else if (shape instanceof ValueType.ById<?> byId) {
            templates(byId.element()).forEach(inner -> all.add("{id: " + inner + "}"));
        } else if (shape instanceof ValueType.ListOf<?> list) {
            templates(list.item()).forEach(inner -> all.add("[" + inner + "]"));
        } else if (shape instanceof ValueType.Either<?> either) {
            all.addAll(templates(either.first()));
            all.addAll(templates(either.second()));
        }
        return all.stream().distinct().toList();
    }

    @Test
    void theManualNamesEveryKey() {
        String manual = Stream.of("cases", "alarms", "contracts", "studies")
                .map(page -> CaseFolder.text(TestFiles.project("docs/" + page + ".md")))
                .collect(Collectors.joining());
        Stream<String> keys = templates(CaseKeys.CASE).stream()
                .flatMap(template -> Stream.of(template.split("[^\\w-]+", -1)))
                .distinct();
        assertThat(keys.filter(key -> !manual.contains(key.replaceFirst("^(threshold|deadband).*", "$1"))))
                .isEmpty();
    }
}
