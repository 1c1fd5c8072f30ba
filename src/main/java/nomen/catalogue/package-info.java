/** Linking bibliographic records to authorities, and learning from them how much each is used. */
@NullMarked
package nomen.catalogue;

import org.jspecify.annotations.NullMarked;
