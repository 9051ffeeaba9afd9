package org.linepack.realtime.alarm;

import org.linepack.model.AlarmKind;

/**
 * What one alarm is about.
 *
 * @param element its id, or empty for the whole system
 */
record AlarmSubject(AlarmKind kind, String element) {
    String id() {
        return element.isEmpty() ? kind.label() : kind.label() + ":" + element;
    }

    String elementType() {
        return switch (kind) {
            case FEED_SILENT, LOAD_SHED -> "";
            case UNIT_TRIP, FUEL_CUT, FUEL_CUT_EXPECTED, AWARD_UNDELIVERABLE -> "unit";
            case HEAT_CUT -> "demand";
            case PRESSURE_NEAR_LIMIT -> "junction";
            case LINE_AT_LIMIT, LINE_LOST -> "line";
            case SUPPLIER_LOST -> "supplier";
            case COMPRESSOR_LOST -> "compressor";
            case PIPE_LOST -> "pipe";
            case VALVE_CLOSED -> "valve";
            case CONTRACT_CURTAILED -> "contract";
        };
    }

    /** The element as a sentence begins with it, such as {@code Supplier S1}. */
    String named() {
        String type = elementType();
        return Character.toUpperCase(type.charAt(0)) + type.substring(1) + " " + element;
    }

    /** Whether it is a loss of equipment, which matters as much as its effects do. */
    boolean isEquipment() {
        return switch (kind) {
            case SUPPLIER_LOST, COMPRESSOR_LOST, PIPE_LOST, VALVE_CLOSED, CONTRACT_CURTAILED, LINE_LOST -> true;
            default -> false;
        };
    }

    /** The message once its condition has been gone since the given time of day. */
    String backToNormal(String clock) {
        String what = switch (kind) {
            case FEED_SILENT -> "Measurements have been arriving again";
            case SUPPLIER_LOST, COMPRESSOR_LOST, PIPE_LOST, VALVE_CLOSED, CONTRACT_CURTAILED, LINE_LOST ->
                named() + " has been in line with the forecast";
            case UNIT_TRIP -> element + " has been available again";
            case HEAT_CUT -> "Heat demand " + element + " has been served in full";
            case FUEL_CUT -> "No fuel has been cut for " + element;
            case LOAD_SHED -> "All load has been served";
            case FUEL_CUT_EXPECTED -> "No further fuel cut has been expected for " + element;
            case PRESSURE_NEAR_LIMIT -> "Junction " + element + " has been back in its expected range";
            case AWARD_UNDELIVERABLE -> element + " has had no award that it cannot deliver";
            case LINE_AT_LIMIT -> "Line " + element + " has been back in its expected range";
        };
        return what + " since " + clock + ".";
    }
}
