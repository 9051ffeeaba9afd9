package org.linepack.formats.loading;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.linepack.formats.testing.CaseFolder;

class DerivedDefaultsTest {
    private static final String CASE = """
            frp: {percentOfPeakPerHour: 10}
            power:
              loads: {1: 50}
              units: {G: {bus: 1, maxMw: 100, cost: {linear: 40}, junction: a, fuelKgPerMwh: 180}}
            gas:
              junctions: {a: {minBar: 30, maxBar: 50}}
              suppliers:
                S1: {junction: a, price: 0.2}
                S2: {junction: a, price: %s}
            """;

    @TempDir
    Path folder;

    private CaseFolder files;

    @BeforeEach
    void writeTheCase() {
        files = new CaseFolder(folder).yaml(CASE.formatted("0.3"));
    }

    private double contractUsdPerKg(String... overrides) {
        return files.read(overrides).gas().settings().contractUsdPerKg();
    }

    @Test
    void noOverrideOfTheSuppliersMovesTheContractPrice() {
        assertThat(contractUsdPerKg()).isEqualTo(0.3);
        assertThat(contractUsdPerKg("gas.suppliers.S2.price=0.1")).isEqualTo(0.3);
        assertThat(contractUsdPerKg("gas.suppliers.S1={price: 0.9}")).isEqualTo(0.3);
        assertThat(contractUsdPerKg("gas.suppliers.S2=null")).isEqualTo(0.3);
        assertThat(contractUsdPerKg("gas.suppliers.S3={junction: a, price: 2}")).isEqualTo(0.3);
        assertThat(contractUsdPerKg("gas.suppliers.S2.price=0.1", "gas.contractPrice=0.25"))
                .isEqualTo(0.25);
    }

    @Test
    void anOverrideStillMendsAPriceThatCannotBeRead() {
        files.yaml(CASE.formatted("dear"));

        assertThat(contractUsdPerKg("gas.suppliers.S2.price=0.1")).isEqualTo(0.2);
    }

    @Test
    void onlyUnequalPricesWithNoContractPriceDrawAWarning() {
        assertThat(files.warnings())
                .singleElement()
                .asString()
                .contains("case.yaml:", "gas.contractPrice is not given", "0.2 to 0.3 $/kg");
        assertThat(files.warnings("gas.contractPrice=0.2")).isEmpty();
        assertThat(files.yaml(CASE.formatted("0.2")).warnings()).isEmpty();
    }

    @Test
    void aShortfallCostThatFollowsAnOverrideSaysSo() {
        files.yaml(CASE.formatted("0.2"));

        assertThat(files.warnings("power.shedCost=400"))
                .singleElement()
                .asString()
                .contains("also moves frp.shortfallCost");
        assertThat(files.warnings("power.shedCost=400", "frp.shortfallCost=50")).isEmpty();
    }
}
