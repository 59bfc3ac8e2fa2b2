/**
 * Real and complex matrices, and their algebra. {@link org.viblang.linalg.Matrix}, its two forms and {@link
 * org.viblang.linalg.Algebra} are supported for Java programs. Everything else here and in the packages below is
 * internal to vib, and may change.
 *
 * <p>Each package uses only those before it: simd, storage, product, this one, cholesky, tridiagonal, reduction, and
 * then dense, reference, secular, structured and banded. For sparse matrices there follow sparse, ordering,
 * multifrontal, lanczos and chebyshev. docs/kernels.md describes the methods.
 */
@NullMarked
package org.viblang.linalg;

import org.jspecify.annotations.NullMarked;
