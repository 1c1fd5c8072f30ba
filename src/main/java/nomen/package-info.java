/** What every package shares: the failure that a user can act on, the spelling of codes, and temporary folders. */
@NullMarked
package nomen;

import org.jspecify.annotations.NullMarked;
