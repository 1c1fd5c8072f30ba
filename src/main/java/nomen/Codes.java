package nomen;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** Enum constants as users write and read them: {@code SEE_ALSO} is {@code see-also}. */
public final class Codes {
    private static final Map<Enum<?>, String> KNOWN = new ConcurrentHashMap<>();

    private Codes() {}

    public static String of(Enum<?> constant) {
        return KNOWN.computeIfAbsent(
                constant, key -> key.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** Ignores letter case. The failure lists the valid codes. */
    public static <E extends Enum<E>> E parse(Class<E> type, String code) {
        for (E constant : type.getEnumConstants()) {
            if (of(constant).equalsIgnoreCase(code)) {
                return constant;
            }
        }
        String valid = Arrays.stream(type.getEnumConstants()).map(Codes::of).collect(Collectors.joining(", "));
        throw new NomenException("'" + code + "' is not one of: " + valid);
    }
}
