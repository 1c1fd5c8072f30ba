package nomen.text;

import java.util.function.Supplier;
import nomen.Internal;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first needed, so that an index without a script never pays for it. Thread-safe. */
@Internal
public final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    @Override
    public T get() {
        T made = value;
        return made == null ? make() : made;
    }

    private synchronized T make() {
        T made = value;
        made = made == null ? maker.get() : made;
        value = made;
        return made;
    }
}
