/** Users' files: text in the encodings people save it in, and matrices, vectors and tables in and out. */
@NullMarked
package org.viblang.data;

import org.jspecify.annotations.NullMarked;
