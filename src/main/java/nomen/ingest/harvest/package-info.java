/** Fetches the pages of an OAI-PMH repository. */
@Internal
@NullMarked
package nomen.ingest.harvest;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
