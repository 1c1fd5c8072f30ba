/** Lists of names in CSV, TSV and workbooks. */
@Internal
@NullMarked
package nomen.marc.list;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
