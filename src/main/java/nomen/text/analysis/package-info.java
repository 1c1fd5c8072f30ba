/** The Lucene analyser that divides names into words, and the dictionaries that come with Lucene. */
@Internal
@NullMarked
package nomen.text.analysis;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
