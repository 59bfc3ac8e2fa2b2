/** The commands that run experiments, here or on a cluster, and their progress display. */
@NullMarked
package org.viblang.cli.run;

import org.jspecify.annotations.NullMarked;
