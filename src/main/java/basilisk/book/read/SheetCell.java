package basilisk.book.read;

import basilisk.book.Column;
import basilisk.book.NumberType;
import basilisk.book.Row;
import basilisk.book.schema.BusinessIndicator;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import org.apache.poi.ss.usermodel.DateUtil;

/** A cell of a sheet, which unlike one of a CSV file knows its type. */
sealed interface SheetCell {
    SheetCell EMPTY = new Text("");

    /** The cell as it would stand in a clean CSV file. */
    String text();

    void fill(ColumnFiller<?> filler, Row row);

    record Text(String text) implements SheetCell {
        @Override
        public void fill(ColumnFiller<?> filler, Row row) {
            filler.fill(row, text);
        }
    }

    /** An error such as #DIV/0!. */
    record Failed(String text) implements SheetCell {
        @Override
        public void fill(ColumnFiller<?> filler, Row row) {
            if (text.equals("#N/A")) {
                filler.fill(row, text);
            } else {
                filler.refuse(
                        row,
                        "The cell shows the error " + Codes.quote(text) + ". Mend its formula, or type the value.");
            }
        }
    }

    /** A formula whose result the file does not hold. */
    record Uncalculated() implements SheetCell {
        @Override
        public String text() {
            return "=";
        }

        @Override
        public void fill(ColumnFiller<?> filler, Row row) {
            filler.refuse(
                    row,
                    "The cell is a formula that was saved without its result. Open the workbook in a spreadsheet,"
                            + " recalculate it and save it, or type the value.");
        }
    }

    /** A number, which is also how a sheet holds a date. */
    record Numeric(double value, CellFormat format, boolean from1904, String text) implements SheetCell {
        /** The serial number of 10000-01-01. */
        private static final int END_OF_DATES = 2_958_466;

        /** A year or a term typed into a date cell is below this, and shows as a day before 1909. */
        private static final int YEARS_AS_DAYS = 3000;

        /** A spreadsheet keeps 15 digits. */
        private static final double INEXACT = 1e15;

        static Numeric of(double value, CellFormat format, boolean from1904) {
            String text = Numbers.plain(value);
            if (isDate(value, format)) {
                text = date(value, from1904).toString();
            } else if (format.kind() == CellFormat.Kind.PERCENT) {
                text = new BigDecimal(text).movePointRight(2).toPlainString() + "%";
            } else if (text.length() < format.digits() && value >= 0 && value == Math.rint(value)) {
                text = "0".repeat(format.digits() - text.length()) + text;
            }
            return new Numeric(value, format, from1904, text);
        }

        /** A date that the file spells out, as strict workbooks do. */
        static SheetCell ofDate(String iso) {
            return iso.matches("\\d{4}-\\d\\d-\\d\\d(T.*)?")
                    ? of(DateUtil.getExcelDate(LocalDate.parse(iso.substring(0, 10))), CellFormat.DATE, false)
                    : new Text(iso);
        }

        private static boolean isDate(double value, CellFormat format) {
            return format.kind() == CellFormat.Kind.DATE && value >= 1 && value < END_OF_DATES;
        }

        private static LocalDate date(double serial, boolean from1904) {
            return DateUtil.getLocalDateTime(serial, from1904).toLocalDate();
        }

        @Override
        public void fill(ColumnFiller<?> filler, Row row) {
            Column<?> column = filler.column();
            Class<?> type = column.type().javaType();
            if (column.type() instanceof NumberType number) {
                fillNumber(filler, row, number);
            } else if (type == LocalDate.class || type == YearMonth.class) {
                fillDate(filler, row);
            } else {
                if (type == String.class && Math.abs(value) >= INEXACT) {
                    filler.warnOnce(
                            "digits",
                            "The column has numbers of more than 15 digits, whose last digits a spreadsheet"
                                    + " loses. Format it as text, and fill it in again.");
                }
                filler.store(row, text);
            }
        }

        private void fillNumber(ColumnFiller<?> filler, Row row, NumberType type) {
            if (format.kind() == CellFormat.Kind.PERCENT_SIGN
                    && type.unit().isPercentage()
                    && value != 0
                    && !filler.isInPercent()) {
                filler.refuse(
                        row,
                        "The cell holds " + text + ", and its format only writes a % sign after it, so it could be "
                                + text + "% or a hundred times that. Give it a real percentage format.");
            } else if (!isDate(value, format)) {
                // Written out in full, the tiny remainder of a subtraction is too long for a number.
                filler.store(row, text.length() > 100 ? Double.toString(value) : text);
            } else if (filler.column().equals(BusinessIndicator.YEAR)) {
                // 2024 typed into a date cell shows as a day in 1905.
                filler.store(row, value <= type.most() ? Numbers.plain(value) : text.substring(0, 4));
            } else {
                filler.refuse(
                        row,
                        "The cell is the date " + text + ", and " + type.describe()
                                + " is needed. Format it as a number, and check its value.");
            }
        }

        private void fillDate(ColumnFiller<?> filler, Row row) {
            if (!isDate(value, format) && DateText.isLikelySerial(value)) {
                String day = date(value, from1904).toString();
                DateText.Doubt doubt = DateText.Doubt.ofSerial(text, day);
                filler.warnOnce(doubt.topic(), doubt.message());
                filler.store(row, day);
            } else if (isDate(value, format) && value < YEARS_AS_DAYS) {
                filler.refuse(
                        row,
                        "The cell holds the number " + Numbers.plain(value) + ", which as a date is " + text
                                + ". Type the whole date.");
            } else {
                // Digits such as 20270331 are a date too, in any notation.
                Readings readings = DateText.read(text);
                filler.store(row, readings.first() == null ? text : readings.first());
            }
        }
    }
}
