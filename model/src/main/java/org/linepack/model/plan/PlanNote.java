package org.linepack.model.plan;

/**
 * Something that a plan gave up or fell back on.
 *
 * @param kind a hyphenated label, such as {@code linepack-drawn-down}
 * @param element the id of the element that it concerns; empty if it concerns the whole plan
 * @param lastInterval the last one that it covers, which may be the first
 * @param size how much was given up, in {@code unit}
 * @param text a whole sentence for a person, with the times and the size
 */
public record PlanNote(
        String kind, String element, int firstInterval, int lastInterval, double size, String unit, String text) {}
