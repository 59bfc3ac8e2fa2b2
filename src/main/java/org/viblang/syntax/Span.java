package org.viblang.syntax;

/** A stretch of a source, in UTF-16 offsets, without its end. */
public record Span(Source source, int start, int end) {
    public String text() {
        return source.text().substring(start, end);
    }

    public int line() {
        return source.lineAt(start);
    }

    /** The column, from 1, in characters. */
    public int column() {
        return source.text().codePointCount(source.lineStart(line()), start) + 1;
    }

    public Span to(Span last) {
        return new Span(source, start, last.end);
    }

    public boolean contains(Span other) {
        return source.equals(other.source) && start <= other.start && other.end <= end;
    }

    /** As {@code file:line:column}. */
    public String place() {
        return source.name() + ":" + line() + ":" + column();
    }
}
