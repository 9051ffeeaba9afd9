package org.linepack.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.linepack.events.CasePart;
import org.linepack.events.PipelineState;
import org.linepack.events.PlanHeader;
import org.linepack.events.PlanRequest;
import org.linepack.events.TestedAward;

/** Programs written against a release call the constructors that its events had. */
class ReleasedConstructorsTest {
    @Test
    void aHeaderHasNoNotes() {
        PipelineState state = new PipelineState();
        PlanHeader header = new PlanHeader(
                "run",
                "central",
                true,
                true,
                List.of(),
                3,
                1.0,
                2.0,
                3.0,
                4.0,
                5.0,
                null,
                6.0,
                7.0,
                List.of(),
                List.of(8.0),
                state);

        assertThat(header.getSeconds()).isEqualTo(7);
        assertThat(header.getInitialPipeline()).isSameAs(state);
        assertThat(header.getNotes()).isEmpty();
    }

    @Test
    void aRequestHasNoTimeLimit() {
        CasePart part = new CasePart();
        PlanRequest request = new PlanRequest("run", "admm", part);

        assertThat(request.getPart()).isSameAs(part);
        assertThat(request.getTimeLimitSeconds()).isNull();
    }

    @Test
    void anAwardHasNoCause() {
        assertThat(new TestedAward("G1", "up", 12.0, 9.0, "junction a", 4.0))
                .isEqualTo(new TestedAward("G1", "up", 12.0, 9.0, "junction a", 4.0, ""));
    }

    @Test
    void everyReleasedRecordKeepsItsFieldsFirstAndAConstructorForThem() throws ReflectiveOperationException {
        assertThat(ReleasedSchemas.all()).isNotEmpty();
        for (Schema released : ReleasedSchemas.all()) {
            assertConstructors(released);
        }
    }

    private static void assertConstructors(Schema released) throws ReflectiveOperationException {
        List<Schema> parts = switch (released.getType()) {
            case ARRAY -> List.of(released.getElementType());
            case MAP -> List.of(released.getValueType());
            case UNION -> released.getTypes();
            case RECORD ->
                released.getFields().stream().map(Schema.Field::schema).toList();
            default -> List.of();
        };
        for (Schema part : parts) {
            assertConstructors(part);
        }
        if (released.getType() == Schema.Type.RECORD && !parts.isEmpty()) {
            Class<?> event = Class.forName(released.getFullName());
            Schema current = (Schema) event.getMethod("getClassSchema").invoke(null);
            assertThat(names(current)).as(released.getName()).startsWith(names(released));
            assertThat(Arrays.stream(event.getConstructors()).map(Constructor::getParameterCount))
                    .as("the lengths of the constructors of %s", released.getName())
                    .contains(parts.size());
        }
    }

    private static String[] names(Schema record) {
        return record.getFields().stream().map(Schema.Field::name).toArray(String[]::new);
    }
}
