/** The engine for a cluster: stock SolrCloud, with the same documents and keys as the embedded index. */
@NullMarked
package nomen.index.solr;

import org.jspecify.annotations.NullMarked;
