/** JavaScript functions as vib functions. */
@NullMarked
package org.viblang.js;

import org.jspecify.annotations.NullMarked;
