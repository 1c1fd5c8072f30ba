package nomen.server.reconcile;

import java.util.Arrays;
import java.util.List;
import nomen.Codes;
import nomen.authority.EntityType;

/** An entity, type or property as the protocol shows it. */
record Named(String id, String name) {
    static Named of(EntityType type) {
        String code = Codes.of(type);
        return new Named(
                code,
                type == EntityType.CORPORATE
                        ? "Corporate body"
                        : Character.toUpperCase(code.charAt(0)) + code.substring(1));
    }

    static List<Named> types() {
        return Arrays.stream(EntityType.values()).map(Named::of).toList();
    }
}
