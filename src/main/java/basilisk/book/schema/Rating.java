package basilisk.book.schema;

import basilisk.value.Coded;
import java.util.List;

/** A notch on the agencies' long-term scale or their short-term one, best first. */
public enum Rating implements Coded {
    AAA("AAA", "Aaa"),
    AA_PLUS("AA+", "Aa1"),
    AA("AA", "Aa2"),
    AA_MINUS("AA-", "Aa3"),
    A_PLUS("A+", "A1"),
    A("A", "A2"),
    A_MINUS("A-", "A3"),
    BBB_PLUS("BBB+", "Baa1"),
    BBB("BBB", "Baa2"),
    BBB_MINUS("BBB-", "Baa3"),
    BB_PLUS("BB+", "Ba1"),
    BB("BB", "Ba2"),
    BB_MINUS("BB-", "Ba3"),
    B_PLUS("B+", "B1"),
    B("B", "B2"),
    B_MINUS("B-", "B3"),
    CCC_PLUS("CCC+", "Caa1"),
    CCC("CCC", "Caa2"),
    CCC_MINUS("CCC-", "Caa3"),
    CC("CC", "Ca"),
    C("C"),
    D("D", "SD", "RD"),
    SHORT_1("A-1", "A-1+", "A-1-", "P-1", "P1", "F1", "F1+"),
    SHORT_2("A-2", "P-2", "P2", "F2"),
    SHORT_3("A-3", "P-3", "P3", "F3"),
    NOT_PRIME("NP", "Not prime");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> spellings;

    Rating(String... spellings) {
        this.spellings = List.of(spellings);
    }

    @Override
    public String code() {
        return spellings.get(0);
    }

    boolean isShortTerm() {
        return compareTo(SHORT_1) >= 0;
    }
}
