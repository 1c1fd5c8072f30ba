/** Keeping a file in order: the duplicates queue, decisions, changed headings and the file's health. */
@Internal
@NullMarked
package nomen.upkeep;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
