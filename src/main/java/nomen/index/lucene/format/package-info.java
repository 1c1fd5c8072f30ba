/** What a segment holds: its fields, and the file that finds names by the keys of their words. */
@Internal
@NullMarked
package nomen.index.lucene.format;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
