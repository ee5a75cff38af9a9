package basilisk.value;

/** A constant whose spelling in books, tables and results is not just its name in lower case. */
public interface Coded {
    String code();
}
