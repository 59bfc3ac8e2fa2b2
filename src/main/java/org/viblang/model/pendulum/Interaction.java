package org.viblang.model.pendulum;

/** The law φ(r) by which two charges have the energy Q Q′ φ(r). */
public interface Interaction {
    /** φ′ at each distance, all finite. There is at least one distance. Neither array is changed afterwards. */
    double[] slopes(double[] distances);
}
