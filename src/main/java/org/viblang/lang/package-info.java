/** The language: {@link org.viblang.lang.Program} checks a script and runs it for a {@link org.viblang.lang.Host}. */
@NullMarked
package org.viblang.lang;

import org.jspecify.annotations.NullMarked;
