/** Files and feeds into the index, with the report of what happened. */
@NullMarked
package nomen.ingest;

import org.jspecify.annotations.NullMarked;
