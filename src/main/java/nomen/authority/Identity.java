package nomen.authority;

import java.util.ArrayList;
import java.util.List;
import nomen.text.Cleaning;

/**
 * The numbers by which a record is known. None has spaces.
 *
 * @param source the name under which it was loaded; empty for none
 * @param aliases other current numbers by which links may name it
 * @param formerNumbers cancelled numbers, which now lead to it
 */
public record Identity(
        String source, String number, List<String> aliases, List<String> formerNumbers, List<Identifier> identifiers) {
    public String id() {
        return id(source, number);
    }

    public static String id(String source, String number) {
        return source.isEmpty() ? number : source + ":" + number;
    }

    public static String withoutSpaces(String number) {
        String plain = Cleaning.plain(number);
        return plain.indexOf(' ') < 0 ? plain : plain.replace(" ", "");
    }

    /** Every number that leads to this record. */
    public List<String> numbers() {
        List<String> numbers = new ArrayList<>(List.of(number));
        numbers.addAll(aliases);
        numbers.addAll(formerNumbers);
        return numbers;
    }
}
