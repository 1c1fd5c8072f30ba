/** Bytes to fields and back: containers and character sets. Knows nothing of what a field means. */
@NullMarked
package nomen.marc;

import org.jspecify.annotations.NullMarked;
