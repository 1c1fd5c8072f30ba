/** The steps of one update: documents from records, and how records differ from those they replace. */
@Internal
@NullMarked
package nomen.index.update;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
