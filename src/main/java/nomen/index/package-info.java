/** The index: what is stored for a record, the keys by which it is found, and the interface to an engine. */
@NullMarked
package nomen.index;

import org.jspecify.annotations.NullMarked;
