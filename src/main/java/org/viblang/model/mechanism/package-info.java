/** Any mechanism, from its Lagrangian: its equilibrium, and the small oscillations about it. */
@NullMarked
package org.viblang.model.mechanism;

import org.jspecify.annotations.NullMarked;
