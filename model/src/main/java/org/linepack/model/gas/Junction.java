package org.linepack.model.gas;

/** A point where pipes meet, with its finite pressure limits and its height. */
public record Junction(String id, double minBar, double maxBar, double heightM) {}
