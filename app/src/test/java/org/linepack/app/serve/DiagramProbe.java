package org.linepack.app.serve;

import java.util.List;
import org.openqa.selenium.By;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;

/** Measures the diagram of a grid with numbered buses, as the browser has drawn it. */
record DiagramProbe(Browser browser, String selector) {
    WebElement canvas() {
        return browser.find(selector + " .canvas");
    }

    WebElement node(int bus) {
        return canvas().findElement(By.xpath(".//*[local-name()='rect'][starts-with(., 'Bus " + bus + ":')]"));
    }

    /** The middle of a node, in pixels from the middle of the canvas. */
    Point offCentre(int bus) {
        Point node = middle(node(bus).getRect());
        Point centre = middle(canvas().getRect());
        return new Point(node.x - centre.x, node.y - centre.y);
    }

    double distancePx(int from, int to) {
        Point a = offCentre(from);
        Point b = offCentre(to);
        return Math.hypot(a.x - b.x, a.y - b.y);
    }

    /** The labels that lie on another. The browser's boxes have some air around the letters. */
    List<?> overlappingLabels() {
        return (List<?>) browser.driver.executeScript("""
                const labels = [...arguments[0].querySelectorAll(".labels text:not(.sign)")];
                const air = 2;
                const meet = (a, b) => a.x + air < b.x + b.width && b.x + air < a.x + a.width
                    && a.y + air < b.y + b.height && b.y + air < a.y + a.height;
                return labels.filter((a) => labels.some((b) => a !== b && meet(a.getBBox(), b.getBBox())))
                    .map((label) => label.textContent);
                """, canvas());
    }

    private static Point middle(Rectangle box) {
        return new Point(box.x + box.width / 2, box.y + box.height / 2);
    }
}
