/** Checks files of records against their format and against each other. */
@NullMarked
package nomen.validation;

import org.jspecify.annotations.NullMarked;
