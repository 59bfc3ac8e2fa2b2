/** The built-in functions. Each is declared once, with its parameters and its manual text. */
@NullMarked
package org.viblang.lang.builtin;

import org.jspecify.annotations.NullMarked;
