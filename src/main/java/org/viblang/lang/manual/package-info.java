/** The documentation of every name, gathered from the declarations, for the terminal, the editor and the reference. */
@NullMarked
package org.viblang.lang.manual;

import org.jspecify.annotations.NullMarked;
