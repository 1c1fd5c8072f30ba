/** SRU 1.1, 1.2 and 2.0: explain, searchRetrieve and scan, with CQL. */
@NullMarked
package nomen.server.sru;

import org.jspecify.annotations.NullMarked;
