package org.viblang.model;

/** A mechanical system M ẍ + K x = 0 whose parameters have been drawn. It keeps the arrays it is given, unmodified. */
public interface Model {
    /** The number of coordinates, and so of modes. */
    int size();

    /** Solves nothing yet. */
    Sample sample(Solver solver);

    /** What one sample takes for its frequencies and, if asked, its modes or participation ratios. */
    Cost cost(Solver solver, boolean modes, boolean participation);
}
