/** What every layer shares: errors for users, number text, memory, threads and progress. */
@NullMarked
package org.viblang.base;

import org.jspecify.annotations.NullMarked;
