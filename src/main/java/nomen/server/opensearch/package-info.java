/** OpenSearch's description and suggestions. */
@Internal
@NullMarked
package nomen.server.opensearch;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
