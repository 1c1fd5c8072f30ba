/** How each script is read: transliteration tables, sounds and their distance. */
@Internal
@NullMarked
package nomen.text.reading;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
