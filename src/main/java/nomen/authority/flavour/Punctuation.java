package nomen.authority.flavour;

import java.util.List;
import nomen.authority.NamePart;
import nomen.text.NameText;

/** Joins an access point's parts into a heading, supplying only the punctuation that the record left out. */
public final class Punctuation {
    private final StringBuilder text = new StringBuilder(48);

    /** Whether the open parenthesis is ours to close. */
    private boolean opened;

    private int depth;
    private char last;

    private Punctuation() {}

    public static NameText join(List<NamePart> parts, boolean personal) {
        Punctuation heading = of(parts, personal);
        heading.close();
        heading.dropTrailing(",;:");
        return new NameText(heading.text.toString());
    }

    /** The text so far, with a parenthesis perhaps still open, so that more parts only add to it. */
    public static String unfinished(List<NamePart> parts) {
        return new NameText(of(parts, false).text.toString()).display();
    }

    private static Punctuation of(List<NamePart> parts, boolean personal) {
        Punctuation heading = new Punctuation();
        for (int i = 0; i < parts.size(); i++) {
            NamePart part = parts.get(i);
            heading.separate(part);
            boolean surname = personal && i == 0 && part.kind() == NamePart.Kind.ENTRY;
            heading.append(
                    part, surname, i + 1 < parts.size() && parts.get(i + 1).kind() == NamePart.Kind.REST);
        }
        return heading;
    }

    private void separate(NamePart part) {
        boolean enclosed = part.kind().isInParentheses();
        char first = part.text().charAt(0);
        if (!enclosed || first == '(') {
            close();
        }
        if (text.isEmpty()) {
            return;
        }
        if (first == '(' || (first == ',' && last != ',')) {
            text.append(first == '(' ? " " : "");
        } else if (enclosed && depth == 0) {
            // After "Treaties, etc.," or "Sonata," the record has chosen its own way.
            opened = last != ',' && !(last == '.' && part.kind() != NamePart.Kind.QUALIFIER) && !endsParenthesis(part);
            text.append(opened ? " (" : endsParenthesis(part) ? " (" : " ");
            depth += opened || endsParenthesis(part) ? 1 : 0;
        } else {
            String separator = part.kind().separator();
            boolean punctuated =
                    ",;:".indexOf(last) >= 0 || (separator.equals(". ") && ".?!-".indexOf(last) >= 0) || first == ',';
            text.append(punctuated && part.kind() != NamePart.Kind.SUBJECT ? " " : separator);
        }
    }

    private static boolean endsParenthesis(NamePart part) {
        return part.text().indexOf(')') >= 0 && part.text().indexOf('(') < 0;
    }

    private void append(NamePart part, boolean surname, boolean restFollows) {
        String value = last == ',' && part.text().charAt(0) == ','
                ? part.text().substring(1).strip()
                : part.text();
        int comma = surname && !restFollows ? value.indexOf(',') : -1;
        if (!text.isEmpty() && (part.kind() == NamePart.Kind.SUBDIVISION || part.kind() == NamePart.Kind.TITLE)) {
            text.append(NameText.UNIT_START);
        }
        if (part.kind().isQualifier()) {
            text.append(NameText.QUALIFIER_START).append(value).append(NameText.QUALIFIER_END);
        } else if (comma > 0 && comma < value.length() - 1) {
            text.append(value, 0, comma).append(NameText.SURNAME_END).append(value, comma, value.length());
        } else {
            text.append(value);
            if (surname && restFollows) {
                text.append(NameText.SURNAME_END);
            }
        }
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            depth = Math.max(0, depth + (c == '(' ? 1 : c == ')' ? -1 : 0));
            last = c > ' ' ? c : last;
        }
    }

    private void close() {
        if (opened && depth > 0) {
            // A comma that the record put after the qualifier belongs outside the parentheses.
            boolean comma = last == ',';
            dropTrailing(",;:");
            text.append(comma ? ")," : ")");
            last = comma ? ',' : ')';
            depth--;
        }
        opened = false;
    }

    private void dropTrailing(String marks) {
        for (int i = text.length() - 1; i >= 0; i--) {
            char c = text.charAt(i);
            if (c == ' ' || marks.indexOf(c) >= 0) {
                text.deleteCharAt(i);
            } else if (c > ' ') {
                return;
            }
        }
    }
}
