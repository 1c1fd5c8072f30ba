/** Which records bear a name, and which stand for one entity. */
@Internal
@NullMarked
package nomen.search.entity;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
