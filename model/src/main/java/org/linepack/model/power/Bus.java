package org.linepack.model.power;

/** A bus and its load, which may be negative. Only positive load can be shed. */
public record Bus(String id, double loadMw) {}
