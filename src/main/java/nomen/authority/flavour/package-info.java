/** Reads and writes the fields of the three flavours, as their mappings direct. */
@Internal
@NullMarked
package nomen.authority.flavour;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
