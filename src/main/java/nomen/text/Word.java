package nomen.text;

/** One word of a name. Immutable and shared between names. */
public final class Word {
    private final String text;
    private final String folded;
    private final String script;
    private final boolean particle;
    private final boolean number;

    Word(String text, String folded, boolean particle) {
        this.text = text;
        this.folded = folded;
        this.script = Scripts.of(text);
        this.particle = particle;
        this.number = folded.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** In lower case, with its accents, and every kind of apostrophe as {@code '}. */
    public String text() {
        return text;
    }

    /** Without accents or apostrophes, in its own script. */
    public String folded() {
        return folded;
    }

    public String script() {
        return script;
    }

    /** Such as "de", "von" or "al". */
    public boolean isParticle() {
        return particle;
    }

    public boolean isNumber() {
        return number;
    }

    public boolean isInitial() {
        return folded.length() == 1 && !number && !Scripts.isUnspaced(script);
    }

    public boolean isSyllable() {
        return Scripts.isSyllabic(text.codePointAt(0));
    }

    @Override
    public String toString() {
        return text;
    }
}
