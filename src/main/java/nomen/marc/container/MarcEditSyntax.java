package nomen.marc.container;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import nomen.marc.DamagedRecordException;
import nomen.marc.Encoding;
import nomen.marc.Field;
import nomen.marc.MarcRecord;

/** MarcEdit's .mrk: {@code =100  1\$aName}, with a backslash for a blank and mnemonics in braces. */
public final class MarcEditSyntax implements LineSyntax {
    /** Text copied from a web page has no-break spaces after the tag. */
    private static final Pattern FIELD =
            Pattern.compile("\\s*=(\\w{3})(?:(?: |\\xC2?\\xA0){1,2}|\\t|$)(.*)", Pattern.DOTALL);

    private static final Pattern MNEMONICS = Pattern.compile("(?:\\{\\w{1,12}\\}){1,4}[A-Za-z]?");
    private static final Pattern CODE_POINT = Pattern.compile("\\{U\\+(\\p{XDigit}{4})\\}");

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

    @Override
    public MarcRecord unescape(MarcRecord record) {
        return record.mapText(text -> text.indexOf('{') < 0
                ? text
                : MNEMONICS
                        .matcher(withCodePoints(text))
                        .replaceAll(run -> Matcher.quoteReplacement(mnemonics(run.group()))));
    }

    private static String withCodePoints(String text) {
        return CODE_POINT
                .matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** Mnemonics name MARC-8 bytes, in which an accent comes before its letter. */
    private static String mnemonics(String run) {
        String bytes = org.marc4j.Mrk8TranslationTable.fromMrk8(run);
        String text = bytes.chars().allMatch(c -> c < 0x80) ? bytes : Encoding.MARC8.decode(bytes);
        return text == null ? run : text;
    }

    @Override
    public String write(MarcRecord record, long ordinal) {
        StringBuilder text = new StringBuilder(record.leader().isEmpty() ? "" : "=LDR  " + record.leader() + "\n");
        for (Field field : record.fields()) {
            text.append('=')
                    .append(field.tag())
                    .append("  ")
                    .append(escape(field.data() == null ? "" + field.ind1() + field.ind2() : field.data())
                            .replace(' ', '\\'));
            field.subfields()
                    .forEach(
                            subfield -> text.append('$').append(subfield.code()).append(escape(subfield.value())));
            text.append('\n');
        }
        return text.append('\n').toString();
    }

    private static String escape(String value) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            text.append(
                    switch (c) {
                        case '$' -> "{dollar}";
                        case '{' -> "{lcub}";
                        case '}' -> "{rcub}";
                        case '\\' -> "{bsol}";
                        case '\n', '\r' -> " ";
                        default -> String.valueOf(c);
                    });
        }
        return text.toString();
    }

    private static String blanks(String text) {
        return text.replace('\\', ' ').replace("\u00C2\u00A0", " ");
    }
}
