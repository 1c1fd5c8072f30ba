package nomen.index;

/** A name at its place in the alphabet. The place is unique, and in hexadecimal, so that places compare as text. */
public record FiledName(String place, IndexedName name) {}
