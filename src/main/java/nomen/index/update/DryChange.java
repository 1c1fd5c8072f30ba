package nomen.index.update;

import nomen.index.Entry;
import nomen.index.IndexChange;
import nomen.index.IndexState;
import nomen.index.IndexView;
import nomen.index.NameIndex;
import nomen.index.RecordDocuments;
import org.jspecify.annotations.Nullable;

/** The change of a dry run: it takes no lock, and writes nothing. */
public final class DryChange implements IndexChange {
    private final @Nullable IndexView before;

    public DryChange(NameIndex index) {
        before = index.state() == null ? null : index.view();
    }

    @Override
    public @Nullable IndexView before() {
        return before;
    }

    @Override
    public void clear() {}

    @Override
    public boolean clear(String source) {
        return true;
    }

    @Override
    public void put(RecordDocuments documents, boolean replaces) {}

    @Override
    public void put(Entry entry, boolean replaces) {}

    @Override
    public void remove(Entry entry) {}

    @Override
    public void flush() {}

    @Override
    public void commit(IndexState state) {}

    @Override
    public void close() {
        if (before != null) {
            before.close();
        }
    }
}
