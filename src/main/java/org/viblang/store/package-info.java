/** The files that a run writes: tables, the manifest, checkpoints and lock files. */
@NullMarked
package org.viblang.store;

import org.jspecify.annotations.NullMarked;
