package org.viblang.linalg.lanczos;

import java.util.function.Supplier;

/**
 * One solution of K x = λ M x.
 *
 * @param place its index in the ascending spectrum
 * @param error how far rounding the entries of K and M can move the value
 * @param vector gives x, with xᵀMx = 1, in a new array
 */
public record Eigenpair(int place, double value, double error, Supplier<double[]> vector) {}
