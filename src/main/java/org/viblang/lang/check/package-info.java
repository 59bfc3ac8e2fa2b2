/** Finds every error that needs no computing, and resolves each name to its place. */
@NullMarked
package org.viblang.lang.check;

import org.jspecify.annotations.NullMarked;
