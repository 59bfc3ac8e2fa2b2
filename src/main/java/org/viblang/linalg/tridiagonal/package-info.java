/**
 * Eigenproblems of real symmetric tridiagonal matrices. Each is split into positive factored blocks; eigenvalues come
 * from counting pivots at many shifts at once, and eigenvectors from twisted factorizations.
 */
@NullMarked
package org.viblang.linalg.tridiagonal;

import org.jspecify.annotations.NullMarked;
