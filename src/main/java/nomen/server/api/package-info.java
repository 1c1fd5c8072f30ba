/** The routes of the JSON API. */
@Internal
@NullMarked
package nomen.server.api;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
