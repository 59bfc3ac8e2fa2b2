package org.viblang.js;

import org.viblang.base.Complex;
import org.viblang.base.VibException;
import org.viblang.lang.value.Sequences;
import org.viblang.lang.value.Value;

/** Copies a JavaScript result out of its realm. */
final class FromJavaScript {
    /** Deeper than any real result; an array that holds itself ends here. */
    private static final int MAX_DEPTH = 8;

    private FromJavaScript() {}

    /** {@code who} gave the value, and reads like "the JavaScript function f". */
    static Value convert(org.graalvm.polyglot.Value value, String who) {
        if (value.isNull()) {
            throw VibException.failure(
                    who + " gave no value",
                    "end every path with return, and check its indexes: v[-1] is undefined in JavaScript");
        }
        return convert(value, who, 0);
    }

    private static Value convert(org.graalvm.polyglot.Value value, String who, int depth) {
        if (value.isNumber() && value.fitsInDouble()) {
            return Value.of(value.asDouble());
        } else if (value.isBoolean()) {
            return Value.of(value.asBoolean());
        } else if (value.isString()) {
            return Value.of(value.asString());
        } else if (value.hasArrayElements() && depth < MAX_DEPTH) {
            long length = value.getArraySize();
            Sequences.requireCount(length);
            Sequences.Collector items = new Sequences.Collector();
            for (long i = 0; i < length; i++) {
                items.add(convert(value.getArrayElement(i), who, depth + 1));
            }
            return items.value();
        } else if (value.hasMember("re")
                && value.hasMember("im")
                && value.getMember("re").fitsInDouble()
                && value.getMember("im").fitsInDouble()) {
            return Value.of(new Complex(
                    value.getMember("re").asDouble(), value.getMember("im").asDouble()));
        }
        throw VibException.failure(
                who + " gave " + (depth > 0 ? "an array that holds " : "") + describe(value),
                "return a number, a boolean, a string, {re, im}, or an array of those");
    }

    private static String describe(org.graalvm.polyglot.Value value) {
        if (value.isNull()) {
            return "undefined or null";
        }
        if (value.hasArrayElements()) {
            return "arrays nested more than " + MAX_DEPTH + " deep";
        }
        return value.canExecute() ? "a function" : value.isNumber() ? "a BigInt that no double holds" : "an object";
    }
}
