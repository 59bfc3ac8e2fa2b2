package org.viblang.lang.run;

import org.viblang.lang.value.Value;

/** A compiled expression. */
interface Code {
    Value run(Frame frame);
}
