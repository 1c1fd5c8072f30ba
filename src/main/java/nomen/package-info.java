/** What every package shares: the failure that a user can act on, and the spelling of codes. */
@NullMarked
package nomen;

import org.jspecify.annotations.NullMarked;
