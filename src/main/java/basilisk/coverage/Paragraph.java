package basilisk.coverage;

/**
 * A numbered part of a text.
 *
 * @param label its number as it is cited: {@code 18}, {@code 5(v)} or {@code annex 3}
 */
public record Paragraph(String prefix, String label) {
    @Override
    public String toString() {
        return prefix + " " + label;
    }
}
