package nomen.validation;

import java.util.regex.Pattern;
import nomen.config.Setting;

/** A regular expression, and what it asks for in words. */
record Shape(String words, Pattern pattern) {
    static Shape of(Setting line) {
        String[] halves = line.value().split("\\|", 2);
        if (halves.length < 2) {
            throw line.fault("expected a description, a bar and a regular expression");
        }
        return new Shape(halves[0].strip(), line.read(() -> Pattern.compile(halves[1].strip(), Pattern.DOTALL)));
    }

    boolean fits(String text) {
        return pattern.matcher(text).matches();
    }
}
