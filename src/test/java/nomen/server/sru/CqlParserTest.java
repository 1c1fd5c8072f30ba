package nomen.server.sru;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CqlParserTest {
    private final Random random = new Random(8);

    private Cql tree(int depth) {
        if (depth == 0 || random.nextInt(3) == 0) {
            return new Cql.Clause(
                    pick("name", "dc.title"),
                    pick("=", "==", "all", "any"),
                    pick("a", "and", "two words", "(x)", "say \\\"hi\\\"", "ž*", "a=b/c"));
        }
        return new Cql.Combination(tree(depth - 1), pick("and", "or", "not"), tree(depth - 1));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String print(Cql query) {
        if (query instanceof Cql.Combination both) {
            return print(both.left()) + " " + both.operator() + " (" + print(both.right()) + ")";
        }
        Cql.Clause clause = (Cql.Clause) query;
        return clause.index() + " " + clause.relation() + " \"" + clause.term() + "\"";
    }

    @Test
    void whatIsPrintedIsParsedBack() {
        for (int i = 0; i < 500; i++) {
            Cql query = tree(4);
            assertThat(CqlParser.parse(print(query))).isEqualTo(query);
        }
    }

    @Test
    void anyTextIsParsedOrGetsADiagnostic() {
        int parsed = 0;
        for (int i = 0; i < 20_000; i++) {
            String text = Stream.generate(() -> pick(
                            "(",
                            ")",
                            "\"",
                            "\\",
                            " ",
                            " ",
                            "a",
                            " and ",
                            "=",
                            ">",
                            "/",
                            " any ",
                            " prox ",
                            " sortby ",
                            "*",
                            "\0",
                            "𠮷"))
                    .limit(random.nextInt(12))
                    .collect(Collectors.joining());
            try {
                assertThat(CqlParser.parse(text)).isNotNull();
                parsed++;
            } catch (Diagnostic diagnostic) {
                assertThat(diagnostic.xml(false))
                        .contains("info:srw/diagnostic/1/")
                        .doesNotContain("\0");
            }
        }
        assertThat(parsed).isGreaterThan(500);
    }
}
