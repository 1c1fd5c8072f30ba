/** The options that several commands share. */
@Internal
@NullMarked
package nomen.cli.option;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
