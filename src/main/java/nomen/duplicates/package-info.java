/** Comparing authorities: which records stand for one entity, which are namesakes, and why. */
@NullMarked
package nomen.duplicates;

import org.jspecify.annotations.NullMarked;
