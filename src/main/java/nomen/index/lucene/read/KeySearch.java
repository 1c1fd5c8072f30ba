package nomen.index.lucene.read;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import nomen.index.Keys;
import nomen.index.NameQuery;
import nomen.index.lucene.format.Fields;
import nomen.index.lucene.format.Groups;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.ConjunctionUtils;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.FilteredDocIdSetIterator;
import org.apache.lucene.util.BitSet;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.DocIdSetBuilder;
import org.jspecify.annotations.Nullable;

/** Finds one segment's documents by their keys, wherever each kind of key is kept. Use it from one thread. */
final class KeySearch {
    private final LeafReader reader;
    private final @Nullable Groups groups;
    private @Nullable TermsEnum terms;

    KeySearch(LeafReader reader) throws IOException {
        this.reader = reader;
        this.groups = Groups.of(reader);
    }

    /** The documents that fit, deleted ones included; null if there are certainly none. */
    @Nullable
    DocIdSetIterator matches(List<NameQuery.AnyOf> clauses) throws IOException {
        if (clauses.stream().noneMatch(KeySearch::namesRecords)) {
            return groups == null ? null : groups.matches(clauses);
        }
        List<DocIdSetIterator> lists = new ArrayList<>(1);
        List<NameQuery.AnyOf> grouped = new ArrayList<>(1);
        for (NameQuery.AnyOf clause : clauses) {
            if (!namesRecords(clause)) {
                grouped.add(clause);
                continue;
            }
            DocIdSetIterator docs = docs(clause);
            if (docs == null) {
                return null;
            }
            lists.add(docs);
        }
        DocIdSetIterator docs = lists.size() == 1 ? lists.get(0) : ConjunctionUtils.intersectIterators(lists);
        Groups.Filter filter = groups == null ? null : groups.filter(grouped);
        return filter == null
                ? null
                : new FilteredDocIdSetIterator(docs) {
                    @Override
                    protected boolean match(int doc) throws IOException {
                        return filter.admits(doc);
                    }
                };
    }

    /** The same as a test of single documents. */
    Groups.@Nullable Filter filter(List<NameQuery.AnyOf> clauses) throws IOException {
        if (clauses.stream().noneMatch(KeySearch::namesRecords)) {
            return groups == null ? null : groups.filter(clauses);
        }
        DocIdSetIterator docs = matches(clauses);
        return docs == null ? null : BitSet.of(docs, reader.maxDoc())::get;
    }

    private static boolean namesRecords(NameQuery.AnyOf clause) {
        for (String key : clause.keys()) {
            if (Keys.isIdentifying(key)) {
                return true;
            }
        }
        return !clause.prefixes().isEmpty() && clause.prefixes().stream().anyMatch(Keys::isIdentifying);
    }

    /** The documents that meet a clause with identifying keys; null if there are none. */
    @Nullable
    DocIdSetIterator docs(NameQuery.AnyOf clause) throws IOException {
        if (terms == null) {
            terms = Terms.getTerms(reader, Fields.KEYS).iterator();
        }
        List<DocIdSetIterator> lists = new ArrayList<>(1);
        for (String key : clause.keys()) {
            if (terms.seekExact(new BytesRef(key))) {
                lists.add(terms.postings(null, PostingsEnum.NONE));
            }
        }
        for (String prefix : clause.prefixes()) {
            KeyScan.scan(terms, prefix, found -> lists.add(found.postings(null, PostingsEnum.NONE)));
        }
        DocIdSetIterator grouped = groups == null ? null : groups.matches(List.of(clause));
        if (grouped != null) {
            lists.add(grouped);
        }
        if (lists.size() < 2) {
            return lists.isEmpty() ? null : lists.get(0);
        }
        DocIdSetBuilder union = new DocIdSetBuilder(reader.maxDoc());
        for (DocIdSetIterator list : lists) {
            union.add(list);
        }
        return union.build().iterator();
    }

    /** Adds to the count of each key that starts with the prefix the live documents that have it. */
    void count(String prefix, Map<String, Long> counts) throws IOException {
        Set<String> counted = new HashSet<>();
        KeyScan.scan(Terms.getTerms(reader, Fields.KEYS).iterator(), prefix, found -> {
            String key = found.term().utf8ToString();
            counted.add(key);
            counts.merge(
                    key,
                    reader.hasDeletions() ? live(found.postings(null, PostingsEnum.NONE)) : found.docFreq(),
                    Long::sum);
        });
        for (String key : groups == null ? List.<String>of() : groups.keys(prefix)) {
            if (!counted.contains(key)) {
                counts.merge(key, live(requireNonNull(matches(List.of(NameQuery.AnyOf.keys(key))))), Long::sum);
            }
        }
    }

    private long live(DocIdSetIterator docs) throws IOException {
        Bits live = reader.getLiveDocs();
        long count = 0;
        while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
            count += live == null || live.get(docs.docID()) ? 1 : 0;
        }
        return count;
    }
}
