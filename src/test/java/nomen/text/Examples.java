package nomen.text;

import static nomen.testing.Records.RULES;

/** Names in the notation of this package's tables. */
final class Examples {
    static final NameAnalyzer ANALYZER = RULES.analyzer();

    private Examples() {}

    static Word word(String spelling) {
        return ANALYZER.word(spelling);
    }

    static Name query(String text) {
        return ANALYZER.query(text);
    }

    /** A heading whose first comma ends the surname, with {qualifiers} and [non-sorting words]. */
    static Name heading(String text) {
        return ANALYZER.analyse(new NameText(text.replaceFirst(",", NameText.SURNAME_END + ",")
                .replace('{', NameText.QUALIFIER_START)
                .replace('}', NameText.QUALIFIER_END)
                .replace('[', NameText.NON_SORTING_START)
                .replace(']', NameText.NON_SORTING_END)));
    }
}
