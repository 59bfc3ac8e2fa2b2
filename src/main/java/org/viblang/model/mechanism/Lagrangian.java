package org.viblang.model.mechanism;

import org.viblang.linalg.RealMatrix;
import org.viblang.numerics.minimize.Objective;

/** L = q̇ᵀM(q)q̇ / 2 − V(q). As an {@link Objective} it is V. */
public interface Lagrangian extends Objective {
    /** The Hessian of V. */
    RealMatrix stiffness(double[] q);

    RealMatrix mass(double[] q);

    /** The field that gives M, for errors. */
    String massField();

    /** A rough time for one gradient of V, for plans alone. */
    double secondsPerGradient();
}
