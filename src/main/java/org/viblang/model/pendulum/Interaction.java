package org.viblang.model.pendulum;

/** The law φ(r) by which two charges have the energy Q Q′ φ(r). */
public interface Interaction {
    /** φ′ at each distance, all finite. It is called with whole rows of distances, which it must not change. */
    double[] slopes(double[] distances);
}
