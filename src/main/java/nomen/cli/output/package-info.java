/** What commands print: results, messages and progress. */
@Internal
@NullMarked
package nomen.cli.output;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
