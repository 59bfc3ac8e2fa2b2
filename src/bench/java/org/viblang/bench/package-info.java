/** JMH benchmarks of the tuned kernels beside plain EJML. They are no part of the product or its tests. */
@NullMarked
package org.viblang.bench;

import org.jspecify.annotations.NullMarked;
