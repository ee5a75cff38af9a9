package basilisk.disclosure.workbook;

/** How a cell looks, apart from the format of its number. Colours are RGB. */
enum Look {
    TITLE(14, true, Look.NAVY, Look.CLEAR, false),
    NOTE(9, false, 0x555555, Look.CLEAR, false),
    ALARM(11, true, 0xFFFFFF, 0xB3261E, false),
    COLUMN(10, true, 0xFFFFFF, Look.NAVY, true),
    HEADING(10, true, Look.NAVY, 0xDCE6F2, true),
    PLAIN(10, false, 0x000000, Look.CLEAR, true),
    TOTAL(10, true, 0x000000, 0xF1F5FA, true),
    ABSENT(10, false, 0x000000, 0xD9D9D9, true);

    static final int CLEAR = -1;

    private static final int NAVY = 0x1F3864;

    final int points;
    final boolean bold;
    final int ink;
    final int fill;
    final boolean boxed;

    Look(int points, boolean bold, int ink, int fill, boolean boxed) {
        this.points = points;
        this.bold = bold;
        this.ink = ink;
        this.fill = fill;
        this.boxed = boxed;
    }
}
