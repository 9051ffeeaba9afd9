package org.linepack.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;

/** Compares JSON of a release with today's, which may have more keys. */
final class OldJson {
    private OldJson() {}

    /** Every old value is in the same place, and every number is the same to the last bit. */
    static void assertKept(String place, JsonNode old, JsonNode today) {
        assertThat(today.getNodeType()).as(place).isEqualTo(old.getNodeType());
        if (old.isObject()) {
            old.properties()
                    .forEach(field ->
                            assertKept(place + "." + field.getKey(), field.getValue(), today.path(field.getKey())));
        } else if (old.isArray()) {
            assertThat(today.size()).as("the length of %s", place).isEqualTo(old.size());
            for (int i = 0; i < old.size(); i++) {
                assertKept(place + "[" + i + "]", old.get(i), today.get(i));
            }
        } else {
            assertThat(today.asText()).as(place).isEqualTo(old.asText());
        }
    }

    /** Every old key, at any depth, is there with a value of the same type. Null is a figure that does not exist. */
    static void assertKeysKept(String place, JsonNode old, JsonNode today) {
        if (old.isNull() || today.isNull()) {
            assertThat(today.isMissingNode()).as("%s is gone", place).isFalse();
            return;
        }
        assertThat(today.getNodeType()).as(place).isEqualTo(old.getNodeType());
        old.properties()
                .forEach(field ->
                        assertKeysKept(place + "." + field.getKey(), field.getValue(), today.path(field.getKey())));
        if (old.isArray() && !old.isEmpty()) {
            assertKeysKept(place + "[0]", old.get(0), today.path(0));
        }
    }
}
