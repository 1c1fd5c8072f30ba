/** Tells a record's encoding, and decodes it. */
@Internal
@NullMarked
package nomen.marc.charset;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
