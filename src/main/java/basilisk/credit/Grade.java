package basilisk.credit;

import basilisk.value.Coded;

/** A bucket of rating notches, as the texts' tables group them. */
public enum Grade implements Coded {
    AA("AAA to AA-"),
    A("A+ to A-"),
    BBB("BBB+ to BBB-"),
    BB("BB+ to BB-"),
    B("B+ to B-"),
    CCC("below B-"),
    SHORT_1("A-1"),
    SHORT_2("A-2"),
    SHORT_3("A-3"),
    NOT_PRIME("below A-3"),
    UNRATED("unrated");

    private final String code;

    Grade(String code) {
        this.code = code;
    }

    @Override
    public String code() {
        return code;
    }
}
