package org.linepack.formats.gaslib;

import org.linepack.formats.text.Messages;
import org.linepack.formats.text.NumberText;
import org.linepack.formats.text.UnitOfMeasure;
import org.linepack.model.InputException;

/** Reads GasLib's values, each of which carries its unit. */
final class GasLibUnits {
    private static final double ZERO_CELSIUS_K = 273.15;

    private GasLibUnits() {}

    static double value(XmlElement element) {
        double value = NumberText.plain(element.attribute("value"));
        if (!Double.isFinite(value)) {
            throw new InputException(
                    element.place(),
                    element.name() + " must be a number, but is " + Messages.quote(element.attribute("value")));
        }
        return value;
    }

    static double value(XmlElement element, String onlyUnit) {
        if (!element.attributes().getOrDefault("unit", onlyUnit).equals(onlyUnit)) {
            throw unknown(element, onlyUnit);
        }
        return value(element);
    }

    static double metres(XmlElement element) {
        // Some files give heights with no unit.
        String unit = element.name().equals("height")
                ? element.attributes().getOrDefault("unit", "m")
                : element.attribute("unit");
        return switch (unit) {
            case "mm" -> value(element) / 1000;
            case "cm" -> value(element) / 100;
            case "m", "meter" -> value(element);
            case "km" -> value(element) * 1000;
            default -> throw unknown(element, "mm, cm, m, meter or km");
        };
    }

    static double absoluteBar(XmlElement element) {
        return pressureUnit(element).convert(value(element));
    }

    /** A difference is the same in gauge and in absolute units. */
    static double differenceBar(XmlElement element) {
        return pressureUnit(element).difference(value(element));
    }

    private static UnitOfMeasure pressureUnit(XmlElement element) {
        return UnitOfMeasure.of(element.attribute("unit"))
                .filter(unit -> unit.kind == UnitOfMeasure.Kind.PRESSURE)
                .orElseThrow(() -> unknown(element, "bar, barg or Pa"));
    }

    static double kelvin(XmlElement element) {
        return switch (element.attribute("unit")) {
            case "K" -> value(element);
            case "Celsius" -> value(element) + ZERO_CELSIUS_K;
            case "Fahrenheit" -> (value(element) - 32) / 1.8 + ZERO_CELSIUS_K;
            default -> throw unknown(element, "K, Celsius or Fahrenheit");
        };
    }

    static double kgPerS(XmlElement element, double normKgPerM3) {
        return switch (element.attribute("unit")) {
            case "1000m_cube_per_hour" -> value(element) * normKgPerM3 / 3.6;
            case "m_cube_per_hour" -> value(element) * normKgPerM3 / 3600;
            case "m_cube_per_s" -> value(element) * normKgPerM3;
            case "kg_per_s" -> value(element);
            default -> throw unknown(element, "1000m_cube_per_hour, m_cube_per_hour, m_cube_per_s or kg_per_s");
        };
    }

    private static InputException unknown(XmlElement element, String known) {
        return new InputException(
                element.place(),
                "the unit of " + element.name() + " must be " + known + ", but is "
                        + Messages.quote(element.attribute("unit")));
    }
}
