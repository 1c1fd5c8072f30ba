package nomen.config;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import nomen.NomenException;

/**
 * A configuration file: {@code [section]} headings, {@code key = value} lines and {@code #} comment lines, in UTF-8
 * or, with a byte-order mark, UTF-16.
 */
public record Table(String file, List<Setting> settings) {
    static Table parse(String file, byte[] content) {
        List<Setting> settings = new ArrayList<>();
        String section = "";
        int number = 0;
        for (String raw : decode(file, content).lines().toList()) {
            number++;
            String line = raw.strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            int equals = line.indexOf('=');
            if (line.startsWith("[") && line.endsWith("]")) {
                section = line.substring(1, line.length() - 1).strip();
            } else if (equals > 0) {
                String key = line.substring(0, equals).strip();
                settings.add(
                        new Setting(section, key, line.substring(equals + 1).strip(), file, number));
            } else {
                throw new NomenException(
                        file + ", line " + number + ": expected 'key = value' or '[section]', not '" + line + "'");
            }
        }
        if (settings.isEmpty()) {
            throw new NomenException(file + " has no settings; remove it to use the default");
        }
        return new Table(file, List.copyOf(settings));
    }

    private static String decode(String file, byte[] content) {
        boolean utf16 = content.length > 1 && (content[0] & 0xFE) == 0xFE && (content[1] & 0xFE) == 0xFE;
        try {
            CharBuffer text =
                    (utf16 ? StandardCharsets.UTF_16 : UTF_8).newDecoder().decode(ByteBuffer.wrap(content));
            return Normalizer.normalize(text, Normalizer.Form.NFC)
                    .replace("\uFEFF", "")
                    .replace('\u00A0', ' ');
        } catch (CharacterCodingException e) {
            throw new NomenException(file + " is not UTF-8; save it again as UTF-8", e);
        }
    }

    public List<Setting> section(String name) {
        return settings.stream().filter(s -> s.section().equals(name)).toList();
    }

    public Optional<Setting> find(String section, String key) {
        return section(section).stream().filter(s -> s.key().equals(key)).reduce((first, last) -> last);
    }

    public Setting get(String section, String key) {
        return find(section, key)
                .orElseThrow(() -> new NomenException(
                        file + ": '" + key + "' is missing" + (section.isEmpty() ? "" : " from [" + section + "]")));
    }

    /** The words of a value; none if the setting is absent. */
    public List<String> values(String section, String key) {
        return find(section, key).map(Setting::values).orElse(List.of());
    }

    /** A section whose lines give one value to one or more keys. */
    public <T> Map<String, T> map(String section, Function<String, T> reader) {
        Map<String, T> map = new LinkedHashMap<>();
        for (Setting setting : section(section)) {
            T value = setting.read(() -> reader.apply(setting.value()));
            setting.keys().forEach(key -> map.put(key, value));
        }
        return map;
    }

    /** This table, with the settings of another for whatever it does not set itself. */
    public Table over(Table base) {
        Stream<Setting> inherited =
                base.settings.stream().filter(s -> find(s.section(), s.key()).isEmpty());
        return new Table(file, Stream.concat(inherited, settings.stream()).toList());
    }

    /** The settings without comments or layout: equal for tables that mean the same. */
    public String essence() {
        StringBuilder text = new StringBuilder();
        settings.forEach(s -> text.append(s.section()).append(s.keys()).append(s.values()));
        return text.toString();
    }
}
