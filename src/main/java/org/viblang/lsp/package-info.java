/** The language server: the checker, the manual and the formatter, for an editor. */
@NullMarked
package org.viblang.lsp;

import org.jspecify.annotations.NullMarked;
