/** Names as text: scripts, folding, transliteration, likeness and filing order. */
@NullMarked
package nomen.text;

import org.jspecify.annotations.NullMarked;
