/** Dates as cataloguers write them. */
@Internal
@NullMarked
package nomen.authority.date;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
