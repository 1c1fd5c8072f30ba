package nomen.duplicates;

import java.util.Comparator;
import nomen.Codes;
import nomen.authority.AccessPoint;
import nomen.authority.Role;
import org.jspecify.annotations.Nullable;

/**
 * How two records' names agree.
 *
 * @param needs the weight of confirmation without which the pair is not worth a look
 * @param suffices the weight of confirmation that makes them the same
 * @param commonness how many records the vaguer of the two names fits
 */
record Agreement(Level level, boolean byVariant, String text, int needs, int suffices, int commonness) {
    enum Level {
        SAME("the names agree"),
        FULLER("one name is a fuller form of the other"),
        RESPELT("the names differ slightly in spelling"),
        INITIALS("the names agree as far as initials tell");

        private final String words;

        Level(String words) {
            this.words = words;
        }

        int closeness() {
            return switch (this) {
                case SAME -> 3;
                case FULLER -> 2;
                case RESPELT -> 1;
                case INITIALS -> 0;
            };
        }

        String describe(AccessPoint one, AccessPoint other) {
            return words + ": " + quoted(one) + " and " + quoted(other);
        }

        private static String quoted(AccessPoint point) {
            return (point.role() == Role.AUTHORIZED ? "" : Codes.of(point.role()) + " ") + "“" + point.text() + "”";
        }
    }

    static @Nullable Agreement stronger(@Nullable Agreement one, @Nullable Agreement other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        return Comparator.comparingInt(Agreement::needs)
                                .thenComparingInt(Agreement::suffices)
                                .thenComparing(Agreement::level)
                                .compare(one, other)
                        <= 0
                ? one
                : other;
    }
}
