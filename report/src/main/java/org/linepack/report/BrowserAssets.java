package org.linepack.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** Reads the files that browsers are given. */
public final class BrowserAssets {
    private static final String UPLOT = "uplot/";
    private static final String UPLOT_WEBJAR = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private BrowserAssets() {}

    /** A file beside this class, such as {@code common/chart.js}; one of uPlot's under {@code uplot/}; or an absolute one. */
    public static String text(String path) {
        String resource = path.startsWith(UPLOT) ? UPLOT_WEBJAR + path.substring(UPLOT.length()) : path;
        try (InputStream in = BrowserAssets.class.getResourceAsStream(resource)) {
            return new String(
                    Objects.requireNonNull(in, resource + " is not on the class path")
                            .readAllBytes(),
                    UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
