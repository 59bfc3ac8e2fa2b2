package org.viblang.probability;

/** A value {@code x} that is taken with probability {@code weight}. */
public record Atom(double x, double weight) {}
