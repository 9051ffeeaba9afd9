package org.linepack.console.assets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the files that browsers are given. */
public final class Assets {
    private static final String UPLOT = "uplot/";
    private static final String UPLOT_WEBJAR = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private Assets() {}

    /** One of our files, such as {@code common/chart.js}, or one of uPlot's under {@code uplot/}. */
    public static String text(String path) {
        String resource = path.startsWith(UPLOT) ? UPLOT_WEBJAR + path.substring(UPLOT.length()) : path;
        try (InputStream in = Assets.class.getResourceAsStream(resource)) {
            return new String(
                    Objects.requireNonNull(in, resource + " is not on the class path")
                            .readAllBytes(),
                    UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
