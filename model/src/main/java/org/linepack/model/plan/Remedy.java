package org.linepack.model.plan;

/**
 * A change under which a short award was tested again, and was whole.
 *
 * @param text the change in words, as a command with no full stop
 */
public record Remedy(String text) {}
