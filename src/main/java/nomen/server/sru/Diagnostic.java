package nomen.server.sru;

import nomen.marc.Xml;

/** A refusal from SRU's list of diagnostics. */
final class Diagnostic extends RuntimeException {
    private static final long serialVersionUID = 1L;

    enum Code {
        UNAVAILABLE(2, "System temporarily unavailable"),
        OPERATION(4, "Unsupported operation"),
        VERSION(5, "Unsupported version"),
        PARAMETER_VALUE(6, "Unsupported parameter value"),
        MISSING_PARAMETER(7, "Mandatory parameter not supplied"),
        SYNTAX(10, "Query syntax error"),
        TOO_LONG(12, "Too many characters in query"),
        PARENTHESES(13, "Invalid or unsupported use of parentheses"),
        INDEX(16, "Unsupported index"),
        RELATION(19, "Unsupported relation"),
        RELATION_MODIFIER(20, "Unsupported relation modifier"),
        EMPTY_TERM(27, "Empty term unsupported"),
        MASKING(28, "Masking character not supported"),
        ANCHORING(31, "Anchoring character not supported"),
        TOO_MANY_BOOLEANS(38, "Too many boolean operators in query"),
        PROXIMITY(39, "Proximity not supported"),
        BOOLEAN_MODIFIER(46, "Unsupported boolean modifier"),

        START(61, "First record position out of range"),
        SCHEMA(66, "Unknown schema for retrieval"),
        PACKING(71, "Unsupported record packing"),
        SORT(80, "Sort not supported"),
        RESPONSE_POSITION(120, "Response position out of range");

        private final int number;
        private final String message;

        Code(int number, String message) {
            this.number = number;
            this.message = message;
        }
    }

    private final Code code;

    Diagnostic(Code code, String details) {
        super(details, null, false, false);
        this.code = code;
    }

    Code code() {
        return code;
    }

    String xml(boolean second) {
        String namespace = second
                ? "http://docs.oasis-open.org/ns/search-ws/diagnostic"
                : "http://www.loc.gov/zing/srw/diagnostic/";
        return "<diagnostic xmlns=\"" + namespace + "\"><uri>info:srw/diagnostic/1/" + code.number + "</uri><details>"
                + Xml.escape(String.valueOf(getMessage())) + "</details><message>" + code.message
                + "</message></diagnostic>";
    }
}
