package org.linepack.formats.gaslib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.linepack.formats.testing.CaseFolder;
import org.linepack.formats.testing.SampleNetworks;
import org.linepack.model.Case;
import org.linepack.model.gas.Demand;
import org.linepack.model.gas.GasNetwork;
import org.linepack.model.gas.Junction;
import org.linepack.model.gas.Regulator;
import org.linepack.model.gas.Resistor;
import org.linepack.model.gas.Supplier;
import org.linepack.model.gas.Valve;

class GasLibTest {
    @TempDir
    Path folder;

    private CaseFolder gasLib(String network, String nomination) {
        return new CaseFolder(folder)
                .yaml("gas: {file: a.net, nomination: a.scn}")
                .file("a.net", network)
                .file("a.scn", nomination);
    }

    @Test
    void gasLibValuesCarryTheirUnits() {
        Case day = gasLib(SampleNetworks.GASLIB, SampleNetworks.NOMINATION).read();
        GasNetwork gas = day.gas();
        assertThat(gas.junctions()).startsWith(new Junction("in", 40.01325, 70, 100), new Junction("a", 40, 70, 300));
        assertThat(gas.junctions().get(5).maxBar()).isEqualTo(51.01325);
        assertThat(gas.pipes().get(0).lengthKm()).isEqualTo(20);
        // D/k is 10,000, so the factor is (2·4 + 1.138)⁻². The natural logarithm would give 0.0026.
        assertThat(gas.pipes().get(0).friction()).isCloseTo(1 / (9.138 * 9.138), within(1e-12));
        assertThat(gas.compressors().get(0).maxRatio()).isEqualTo(1.4);
        assertThat(gas.valves()).containsExactly(new Valve("bypass", 1, 2, true));
        assertThat(gas.resistors())
                .containsExactly(new Resistor("r1", 2, 3, 5, 0.4, 0), new Resistor("r2", 3, 4, 0, 0, 1.5));
        assertThat(gas.regulators()).containsExactly(new Regulator("cv", 4, 5, OptionalDouble.empty()));
        assertThat(gas.demands()).containsExactly(new Demand("out", 5, 40));
        // An ideal gas would give 361.6 m/s, and natural gas at 53 bar has a z near 0.88.
        assertThat(gas.settings().soundSpeedMPerS()).isCloseTo(361.6 * Math.sqrt(0.88), within(2.0));
        CaseFolder.assertComesBack(day);
    }

    @Test
    void aSourceInjectsItsNominationUnlessTheCaseGivesItAPressure() {
        CaseFolder scratch = gasLib(SampleNetworks.GASLIB, SampleNetworks.NOMINATION);
        assertThat(scratch.read().gas().suppliers().get(0))
                .extracting(Supplier::minKgPerS, Supplier::maxKgPerS)
                .containsExactly(40.0, 40.0);
        assertThat(scratch.read("gas.suppliers.in.pressureBar=60")
                        .gas()
                        .suppliers()
                        .get(0))
                .extracting(Supplier::minKgPerS, Supplier::maxKgPerS)
                .containsExactly(0.0, 200.0);
    }

    @Test
    void aNominationOfPowerGoesByTheCalorificValue() {
        String power = SampleNetworks.NOMINATION
                .replace("<flow", "<power")
                .replace("m_cube_per_s\" value=\"50", "MW\" value=\"2000")
                .replace("1000m_cube_per_hour", "kW");
        assertThat(gasLib(SampleNetworks.GASLIB, power)
                        .read()
                        .gas()
                        .demands()
                        .get(0)
                        .kgPerS())
                .isEqualTo(40);
    }

    @Test
    void aProfileShapesEveryNominatedDemand() {
        Case day = gasLib(SampleNetworks.GASLIB, SampleNetworks.NOMINATION)
                .file("f.csv", "time,shape\n2024-01-01,1\n2024-01-02,2")
                .read("start=2024-01-01", "forecast=f.csv", "gas.demandProfile=shape");
        assertThat(day.forecastAt(144).demandKgPerS(0)).isEqualTo(60);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unit="m" value="20000" | unit="mi" value="12" | a.net:25: the unit of length must be mm, cm, m, meter or km, but is 'mi'
            unit="m" value="20000" | value="20"           | a.net:25: <length> lacks its unit
            value="500"            | value="0,5"          | a.net:26: diameter must be a number, but is '0,5'
            value="0.00005"        | value="0"            | a.net:27: gas.pipes.p.friction: the roughness must be above 0
            <valve                 | <turbine             | a.net:32: <turbine> is not a kind of connection
            to="out"               | to="exit"            | a.net:35: gas.regulators.cv.to names the junction 'exit'
            id="r2"                | id="r1"              | a.net:34: the id 'r1' is given twice
            </pipe>                | </pip>               | a.net:28: not valid XML
            exit" id="out"         | exit" id="gone"      | a.scn:4: the network has no node 'gone'
            </scenario>            | </scenario><scenario id="summer"/> | a.scn:1: choose one of the nomination's scenarios with gas.scenario: winter, summer
            """)
    void gasLibFaultsHaveTheirLine(String from, String to, String error) {
        assertThat(gasLib(SampleNetworks.GASLIB.replace(from, to), SampleNetworks.NOMINATION.replace(from, to))
                        .error())
                .startsWith(error);
    }
}
