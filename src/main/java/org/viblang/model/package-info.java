/** Pendulum, chain, Wishart and pencil: from drawn parameters to a lazily solved sample. */
@NullMarked
package org.viblang.model;

import org.jspecify.annotations.NullMarked;
