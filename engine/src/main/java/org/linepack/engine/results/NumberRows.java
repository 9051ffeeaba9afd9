package org.linepack.engine.results;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.IOException;
import org.linepack.model.Values;

/** Teaches Jackson that {@link Values} are an array of numbers. */
final class NumberRows {
    private NumberRows() {}

    static SimpleModule module() {
        return new SimpleModule().addSerializer(Values.class, new Writer()).addDeserializer(Values.class, new Reader());
    }

    private static final class Writer extends JsonSerializer<Values> {
        @Override
        public void serialize(Values values, JsonGenerator json, SerializerProvider provider) throws IOException {
            json.writeArray(values.toArray(), 0, values.size());
        }
    }

    private static final class Reader extends JsonDeserializer<Values> {
        @Override
        public Values deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return Values.of(context.readValue(json, double[].class));
        }
    }
}
