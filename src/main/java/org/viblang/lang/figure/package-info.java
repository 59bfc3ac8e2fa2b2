/** From what a plot shows to the series of a figure. */
@NullMarked
package org.viblang.lang.figure;

import org.jspecify.annotations.NullMarked;
