/** Reducers, tables, and running blocks of samples on threads. */
@NullMarked
package org.viblang.ensemble;

import org.jspecify.annotations.NullMarked;
