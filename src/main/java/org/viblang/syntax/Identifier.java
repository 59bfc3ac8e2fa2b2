package org.viblang.syntax;

/** A name where it is written. */
public record Identifier(String text, Span span) {}
