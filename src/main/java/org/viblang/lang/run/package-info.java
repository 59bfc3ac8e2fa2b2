/** Compiles a checked tree to closures. */
@NullMarked
package org.viblang.lang.run;

import org.jspecify.annotations.NullMarked;
