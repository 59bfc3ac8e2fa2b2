/** Hermitian eigenproblems on EJML matrices: the reference route and the tuned kernels. */
@NullMarked
package org.viblang.linalg;

import org.jspecify.annotations.NullMarked;
