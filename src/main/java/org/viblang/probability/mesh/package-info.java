/** Functions as piecewise polynomials: the machinery under quadrature and tabulated laws. Not for outside use. */
@NullMarked
package org.viblang.probability.mesh;

import org.jspecify.annotations.NullMarked;
