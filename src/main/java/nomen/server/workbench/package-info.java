/** Serves the pages and scripts. */
@Internal
@NullMarked
package nomen.server.workbench;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
