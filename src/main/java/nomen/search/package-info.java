/** Suggest, lookup and browse: fetch candidates, rank them, and attach their references. */
@NullMarked
package nomen.search;

import org.jspecify.annotations.NullMarked;
