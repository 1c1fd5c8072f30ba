/** The authority model in FRAD's words, and how it is read out of each flavour of MARC. */
@NullMarked
package nomen.authority;

import org.jspecify.annotations.NullMarked;
