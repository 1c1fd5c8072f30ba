package nomen.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import nomen.config.Setting;
import nomen.config.Table;

/** Retypes a query as it would have come out on another keyboard layout. */
public final class Keyboards {
    private final List<Map<Character, Character>> changes = new ArrayList<>();

    Keyboards(Table table) {
        List<Setting> layouts = table.section("layouts");
        for (Setting layout : layouts.stream().skip(1).toList()) {
            String base = String.join("", layouts.get(0).values());
            String keys = String.join("", layout.values());
            if (keys.length() != base.length()) {
                throw layout.fault("this layout has " + keys.length() + " keys, but the first has " + base.length());
            }
            Map<Character, Character> to = new HashMap<>();
            Map<Character, Character> from = new HashMap<>();
            for (int i = 0; i < keys.length(); i++) {
                if (keys.charAt(i) != '·') {
                    to.put(base.charAt(i), keys.charAt(i));
                    from.put(keys.charAt(i), base.charAt(i));
                }
            }
            for (String pair : table.values("shifted", "pairs")) {
                Optional.ofNullable(to.get(pair.charAt(0)))
                        .ifPresent(letter -> to.put(pair.charAt(pair.length() - 1), letter));
            }
            changes.addAll(List.of(to, from));
        }
    }

    /** The other texts that the same keys give, on the layouts that have all its letters. */
    public Set<String> retype(String text) {
        String typed = text.toLowerCase(Locale.ROOT);
        Set<String> texts = new LinkedHashSet<>();
        for (Map<Character, Character> change : changes) {
            if (typed.chars().allMatch(c -> !Character.isLetter(c) || change.containsKey((char) c))) {
                StringBuilder retyped = new StringBuilder();
                typed.chars()
                        .forEach(c -> retyped.append(
                                change.getOrDefault((char) c, (char) c).charValue()));
                texts.add(retyped.toString());
            }
        }
        texts.remove(typed);
        return texts;
    }
}
