/** Seeded streams, distributions, quadrature and free convolution. */
@NullMarked
package org.viblang.probability;

import org.jspecify.annotations.NullMarked;
