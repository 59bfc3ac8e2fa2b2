/** The values of the language, and the operators on them. */
@NullMarked
package org.viblang.lang.value;

import org.jspecify.annotations.NullMarked;
