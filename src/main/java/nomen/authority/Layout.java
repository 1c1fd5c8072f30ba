package nomen.authority;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import nomen.Codes;
import nomen.NomenException;
import nomen.config.Setting;

/** What one kind of access point field holds: the entity type, and the part that each subfield is. */
public record Layout(EntityType type, Map<Character, NamePart.Kind> parts) {
    static Layout parse(String text) {
        List<String> words = Setting.words(text);
        Map<Character, NamePart.Kind> parts = new LinkedHashMap<>();
        for (String word : words.stream().skip(1).toList()) {
            if (word.indexOf(':') != 1) {
                throw new NomenException("'" + word + "' is not a subfield and its part, such as a:entry");
            }
            parts.put(word.charAt(0), Codes.parse(NamePart.Kind.class, word.substring(2)));
        }
        return new Layout(Codes.parse(EntityType.class, words.isEmpty() ? "" : words.get(0)), parts);
    }
}
