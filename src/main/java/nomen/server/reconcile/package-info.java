/** The Reconciliation API 0.2, as OpenRefine speaks it. */
@NullMarked
package nomen.server.reconcile;

import org.jspecify.annotations.NullMarked;
