/** Local minima of smooth functions of many unknowns. {@code Minimizer} is the way in. */
@NullMarked
package org.viblang.numerics.minimize;

import org.jspecify.annotations.NullMarked;
