/** The embedded engine: a Lucene index sorted by rank, with a document for each name and one for each stored record. */
@NullMarked
package nomen.index.lucene;

import org.jspecify.annotations.NullMarked;
