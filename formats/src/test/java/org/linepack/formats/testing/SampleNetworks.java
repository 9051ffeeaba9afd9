package org.linepack.formats.testing;

/** Tiny network files, made up for these tests, with every kind of element that their formats have. */
public final class SampleNetworks {
    public static final String MATPOWER = """
            function mpc = tiny
            %{
            mpc.baseMVA = 1;
            %}
            mpc.version = '2';
            mpc.baseMVA = 100;
            mpc.bus = [
                30  3   0    0  0  0  1  1  0  230  1  1.1  0.9;
                7   1   90   0  10 0  1  1  0  230  1  1.1  0.9;  % a shunt of 10 MW
                12  1   -5   0  0  0  1  1  0  230  1  1.1  0.9
                99  4   40   0  0  0  1  1  0  230  1  1.1  0.9;
            ];
            mpc.gen = [
                30  0 0 0 0 1 100 1  200  10  0 0 0 0 0 0  2 0  0  0 0;
                99  0 0 0 0 1 100 1  50   0   0 0 0 0 0 0  0 0  0  0 0;
                12  0 0 0 0 1 100 0  80   0   0 0 0 0 0 0  0 15 0  0 0;
                7   0 0 Inf -Inf 1 100 1  0 -20 0 0 0 0 0 0  0 0  20 0 0;
            ];
            mpc.branch = [
                30, 7,  0, 0.1,   0, 0,   0, 0, 0,   0,  1, 0,    0;
                7   99  0  0.1    0  50   0  0  0    0   1  -360  360;
                7   12  0  -0.05  0  60   0  0  1.1  -3  1  -360  20;
                30  12  0  0.2    0  70 ...
                                      0  0  0    0   0  -360  360;
            ];
            mpc.gencost = [
                2 0 0 3  0.01 20  100 0   0   0;
                2 0 0 2  5    0   0   0   0   0;
                1 0 0 3  0    0   40  800 80  2000;
                2 0 0 2  60   0   0   0   0   0;
            ];
            mpc.dcline = [30 12 1 10 0 0 0 1 1 -100 100 0 0 0 0 1 0.1];
            """;

    public static final String GASLIB = """
            <?xml version="1.0" encoding="UTF-8"?>
            <network xmlns="http://gaslib.zib.de/Gas" xmlns:framework="http://gaslib.zib.de/Framework">
              <framework:nodes>
                <source id="in">
                  <height value="100"/>
                  <pressureMin unit="barg" value="39"/>
                  <pressureMax unit="bar" value="70"/>
                  <flowMin unit="1000m_cube_per_hour" value="0"/>
                  <flowMax unit="1000m_cube_per_hour" value="900"/>
                  <gasTemperature unit="Celsius" value="10"/>
                  <calorificValue unit="MJ_per_m_cube" value="40"/>
                  <normDensity unit="kg_per_m_cube" value="0.8"/>
                  <molarMass unit="kg_per_kmol" value="18"/>
                  <pseudocriticalPressure unit="bar" value="46"/>
                  <pseudocriticalTemperature unit="K" value="190"/>
                </source>
                <innode id="a"><height unit="km" value="0.3"/><pressureMin unit="bar" value="40"/><pressureMax unit="bar" value="70"/></innode>
                <innode id="b"><pressureMin unit="bar" value="40"/><pressureMax unit="bar" value="70"/></innode>
                <innode id="c"><pressureMin unit="bar" value="40"/><pressureMax unit="bar" value="70"/></innode>
                <innode id="d"><pressureMin unit="bar" value="40"/><pressureMax unit="bar" value="70"/></innode>
                <sink id="out"><pressureMin unit="bar" value="40"/><pressureMax unit="bar" value="70"/></sink>
              </framework:nodes>
              <framework:connections>
                <pipe id="p" from="in" to="a">
                  <length unit="m" value="20000"/>
                  <diameter unit="mm" value="500"/>
                  <roughness unit="m" value="0.00005"/>
                </pipe>
                <compressorStation id="cs" from="a" to="b">
                  <pressureInMin unit="bar" value="45"/><pressureOutMax unit="bar" value="63"/>
                </compressorStation>
                <valve id="bypass" from="a" to="b"/>
                <resistor id="r1" from="b" to="c"><dragFactor value="5"/><diameter unit="meter" value="0.4"/></resistor>
                <resistor id="r2" from="c" to="d"><pressureLoss unit="barg" value="1.5"/></resistor>
                <controlValve id="cv" from="d" to="out"/>
              </framework:connections>
            </network>
            """;

    public static final String NOMINATION = """
            <boundaryValue xmlns="http://gaslib.zib.de/Gas">
              <scenario id="winter">
                <node type="entry" id="in"><flow bound="both" unit="1000m_cube_per_hour" value="180"/></node>
                <node type="exit" id="out">
                  <pressure bound="upper" unit="barg" value="50"/>
                  <flow bound="lower" unit="m_cube_per_s" value="50"/>
                  <flow bound="upper" unit="m_cube_per_s" value="50"/>
                </node>
              </scenario>
            </boundaryValue>
            """;

    public static final String MATGAS = matgas("mgc.units = 'si';", 1e5, 1000, 1, 1);

    private SampleNetworks() {}

    /** One network in any units, given how many of them make a bar, a km, a metre of diameter and a kg/s. */
    public static String matgas(String globals, double bar, double km, double diameter, double kgPerS) {
        return """
                function mgc = 4-junctions
                %s
                mgc.temperature = 288.706
                mgc.gas_specific_gravity = 0.6;
                %% id p_max p_min p_nominal junction_type status pipeline_name
                mgc.junction = [
                0 %2$s %3$s %4$s 1 1 'a name'
                1 %2$s %3$s %4$s 0 1
                2 %2$s %3$s %4$s 0 1
                3 %2$s %3$s %4$s 0 0
                ]
                mgc.pipe = [
                1 0 1 %5$s %6$s 0.01
                2 2 3 %5$s %6$s 0.01
                ];
                mgc.compressor = [1 1 2 1 1.4];
                mgc.valve = [1 1 2 0];
                mgc.receipt = [1 0 0 %7$s 0 1 1 %8$s];
                mgc.delivery = [1 2 0 %7$s %9$s 0 1];
                mgc.transfer = [1 1 -%7$s 0 -%9$s 0 1];
                mgc.ne_pipe = [9 0 2 1 1 0.01];
                %%column_names%% elevation
                mgc.junction_data = [0; %10$s; 0; 0];
                end
                """.formatted(
                        globals,
                        60 * bar,
                        30 * bar,
                        50 * bar,
                        0.5 * diameter,
                        40 * km,
                        100 * kgPerS,
                        0.25 / kgPerS,
                        20 * kgPerS,
                        0.2 * km);
    }
}
