/** Figures and the report. */
@NullMarked
package org.viblang.plot;

import org.jspecify.annotations.NullMarked;
