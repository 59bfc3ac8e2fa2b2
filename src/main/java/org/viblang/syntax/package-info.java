/** Text to an immutable tree with source spans; diagnostics; the formatter. */
@NullMarked
package org.viblang.syntax;

import org.jspecify.annotations.NullMarked;
