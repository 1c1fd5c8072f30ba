/** The command line: one class for each command. */
@NullMarked
package nomen.cli;

import org.jspecify.annotations.NullMarked;
