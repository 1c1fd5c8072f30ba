/** Reads and writes the containers and archives in which records come. */
@Internal
@NullMarked
package nomen.marc.container;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
