package org.viblang.model;

/** Which route solves a sample. */
public enum Solver {
    /** The cheapest route that the system's structure allows. */
    AUTO,
    /** The textbook route in plain EJML: build M and K, Cholesky, symmetric eigensolver. */
    REFERENCE
}
