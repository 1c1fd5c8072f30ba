/** Gathers records in memory and hands them to Lucene as whole segments. */
@Internal
@NullMarked
package nomen.index.lucene.write;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
