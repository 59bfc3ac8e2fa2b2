/** The commands. */
@NullMarked
package org.viblang.cli;

import org.jspecify.annotations.NullMarked;
