package org.linepack.events;

import org.apache.avro.util.ClassSecurityValidator;

/** Lets Avro load the events' classes by name, which it does to decode one and to fill in a builder's defaults. */
final class AvroTrust {
    static {
        ClassSecurityValidator.setGlobal(ClassSecurityValidator.composite(
                ClassSecurityValidator.getGlobal(),
                type -> type.getPackageName().equals(AvroTrust.class.getPackageName())));
    }

    private AvroTrust() {}

    /** Every event calls this as it is loaded, so that this class is loaded too. */
    static void require() {}
}
