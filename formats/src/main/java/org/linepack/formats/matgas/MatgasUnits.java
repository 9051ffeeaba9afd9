package org.linepack.formats.matgas;

import java.util.Locale;
import org.linepack.formats.matlab.MatlabFile;
import org.linepack.formats.text.UnitOfMeasure;
import org.linepack.model.InputException;

/**
 * What one of a matgas file's numbers is in the case's units.
 *
 * @param elevationM the metres in one unit of elevation, which the format scales like a length
 */
record MatgasUnits(double bar, double km, double diameterM, double kgPerS, double elevationM, double soundSpeedMPerS) {
    private static final double AIR_KG_PER_MOL = 0.02896;
    private static final double METRES_PER_MILE = 1609.344;
    private static final double METRES_PER_INCH = 0.0254;
    private static final double PASCALS_PER_BAR = 1e5;

    static MatgasUnits of(MatlabFile file) {
        String system = file.text("units", "").toLowerCase(Locale.ROOT);
        if (!system.equals("si") && !system.equals("usc")) {
            throw new InputException(file.table("units").place(), "a matgas file must say mgc.units = 'si' or 'usc'");
        }
        boolean us = system.equals("usc");
        double gravity = file.number("gas_specific_gravity", 0.6);
        double molarKg = file.number("gas_molar_mass", gravity * AIR_KG_PER_MOL);
        double idealSpeedSquared = file.number("R", 8.314) * file.number("temperature", 288.706) / molarKg;
        double soundSpeed =
                file.number("sound_speed", Math.sqrt(file.number("compressibility_factor", 1) * idealSpeedSquared));
        // A standard cubic foot is of ideal gas at one atmosphere and the file's temperature.
        double standardKgPerM3 = UnitOfMeasure.ATMOSPHERE_BAR * PASCALS_PER_BAR / idealSpeedSquared;
        double bar = (us ? UnitOfMeasure.PSI : UnitOfMeasure.PASCAL).convert(1);
        double metres = us ? METRES_PER_MILE : 1;
        double kgPerS = us ? UnitOfMeasure.MILLION_CUBIC_FEET_PER_DAY.convert(standardKgPerM3) : 1;
        if (file.number("is_per_unit", file.number("per_unit", 0)) == 0) {
            return new MatgasUnits(bar, metres / 1000, us ? METRES_PER_INCH : 1, kgPerS, metres, soundSpeed);
        }
        double baseBar = bar * base(file, "base_pressure");
        double baseMetres = metres * base(file, "base_length");
        double baseKgPerS =
                file.has("base_flow") ? kgPerS * base(file, "base_flow") : baseBar * PASCALS_PER_BAR / soundSpeed;
        return new MatgasUnits(baseBar, baseMetres / 1000, 1, baseKgPerS, baseMetres, soundSpeed);
    }

    private static double base(MatlabFile file, String name) {
        double base = file.number(name, 0);
        if (base <= 0) {
            throw new InputException(file.table(name).place(), "a file in per-unit form needs a " + name + " above 0");
        }
        return base;
    }
}
