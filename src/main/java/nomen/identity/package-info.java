/**
 * Whether two headings name one thing. Every answer that is acted on unseen comes from here: {@link
 * nomen.identity.Headings} compares part by part, and says agrees, unconfirmed or differs, with reasons.
 */
@Internal
@NullMarked
package nomen.identity;

import nomen.Internal;
import org.jspecify.annotations.NullMarked;
