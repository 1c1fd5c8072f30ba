/** Reads one commit, segment by segment. */
@Internal
@NullMarked
package nomen.index.lucene.read;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
