package nomen.marc;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MarcEdit's .mrk: {@code =100  1\$aName}, with a backslash for a blank and mnemonics in braces. */
final class MarcEditSyntax implements LineSyntax {
    private static final Pattern FIELD = Pattern.compile("\\s*=(\\w{3})(?: {1,2}|\\t|$)(.*)", Pattern.DOTALL);

    @Override
    public boolean startsRecord(String line, String first) {
        return line.startsWith("=LDR");
    }

    @Override
    public MarcRecord parse(List<String> lines) {
        String leader = "";
        List<Field> fields = new ArrayList<>();
        for (String line : lines) {
            Matcher field = FIELD.matcher(line);
            if (!field.matches()) {
                throw LineSyntax.notAField(line);
            }
            String tag = Delivery.checkedTag(field.group(1));
            String rest = field.group(2);
            if (tag.equals("LDR")) {
                leader = blanks(rest);
            } else if (rest.startsWith("$", 2) || (rest.length() == 2 && !tag.startsWith("00"))) {
                String indicators = blanks(rest.substring(0, 2));
                fields.add(Field.of(
                        tag, indicators.charAt(0), indicators.charAt(1), LineSyntax.subfields(rest.substring(2), "$")));
            } else if (rest.indexOf('$') >= 0 && !tag.startsWith("00")) {
                throw new DamagedRecordException("field " + tag + " does not start with two indicators and a $");
            } else {
                fields.add(Field.control(tag, blanks(rest)));
            }
        }
        return new MarcRecord(leader, fields);
    }

    private static String blanks(String text) {
        return text.replace('\\', ' ');
    }
}
