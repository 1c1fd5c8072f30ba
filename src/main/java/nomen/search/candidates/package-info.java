/** What to ask the index for a query, and how what it gives is compared and ranked. */
@Internal
@NullMarked
package nomen.search.candidates;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
