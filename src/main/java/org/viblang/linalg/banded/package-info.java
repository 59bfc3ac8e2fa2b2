/** The pencil of a chain of hinged rods, which is a band of five diagonals in sideways displacements. */
@NullMarked
package org.viblang.linalg.banded;

import org.jspecify.annotations.NullMarked;
