/** The tables of index-config: packed defaults, a library's overrides, and their one file format. */
@NullMarked
package nomen.config;

import org.jspecify.annotations.NullMarked;
