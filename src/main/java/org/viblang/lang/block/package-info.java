/** What each block holds: the fields of systems, experiments and plots, and the reducers. */
@NullMarked
package org.viblang.lang.block;

import org.jspecify.annotations.NullMarked;
