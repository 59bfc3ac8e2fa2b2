package org.viblang.linalg.multifrontal;

import org.viblang.linalg.storage.MatrixView;

/**
 * A step A = L diag(S, D) Lᵀ on some unknowns, whose rows from {@code first} on are the pivots.
 *
 * @param multipliers holds each pivot's column of L along its row, up to the diagonal
 * @param diagonal of D⁻¹, by row
 * @param coupling the entry of D⁻¹ that joins row i to row i − 1
 */
record Pivots(int[] unknowns, int first, MatrixView multipliers, double[] diagonal, double[] coupling) {}
