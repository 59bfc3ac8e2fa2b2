package org.viblang.ensemble;

import java.util.List;

/** The plan of an experiment. It has at least one point, and all have observables of the same names and kinds. */
public record Experiment(String name, List<String> sweepNames, List<SweepPoint> points) {}
