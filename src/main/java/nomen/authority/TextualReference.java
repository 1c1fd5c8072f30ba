package nomen.authority;

import org.jspecify.annotations.Nullable;

/** A reference given as a note: a phrase and the heading that it leads to. */
public record TextualReference(ReferenceKind kind, @Nullable String phrase, Link target) {}
