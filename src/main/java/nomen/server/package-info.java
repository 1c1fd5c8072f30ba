/** Thin HTTP routes: each parses its request, makes one call, and formats the reply. */
@NullMarked
package nomen.server;

import org.jspecify.annotations.NullMarked;
