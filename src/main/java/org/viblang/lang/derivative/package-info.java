/**
 * Automatic differentiation in reverse mode. A {@link org.viblang.lang.derivative.Differentiable} calls a function with
 * a traced value, records each operation on a tape, and then runs the chain rule backwards. The rules are written with
 * the same operations, so an enclosing tape records them in turn: that gives derivatives of any order.
 */
@NullMarked
package org.viblang.lang.derivative;

import org.jspecify.annotations.NullMarked;
