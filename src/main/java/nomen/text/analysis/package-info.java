/** Folds names and divides them into words: the Lucene analyser, and the dictionaries that come with Lucene. */
@Internal
@NullMarked
package nomen.text.analysis;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
