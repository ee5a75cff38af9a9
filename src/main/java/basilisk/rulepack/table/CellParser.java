package basilisk.rulepack.table;

import basilisk.book.BadValue;
import basilisk.book.ChoiceType;
import basilisk.book.NumberType;
import basilisk.book.Types;
import basilisk.fact.Property;
import basilisk.value.Unit;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a table's cells by the type of the property that their column tests or sets. A cell is never code. */
record CellParser(boolean decimalComma) {
    Condition condition(Property property, Operator operator, String cell) throws BadValue {
        if (operator.isBand() && !Condition.isOrdered(property)) {
            throw new BadValue(property.path(), "is neither a number nor a date, so it has no above or below.");
        }
        boolean isList = !Condition.isOrdered(property);
        List<Optional<Object>> values = new ArrayList<>();
        for (String item : isList ? cell.split("[,;]", -1) : new String[] {cell}) {
            String text = item.strip().replaceAll("^\"(.*)\"$", "$1");
            boolean blank = !operator.isBand() && (text.equalsIgnoreCase("blank") || text.equals("null"));
            values.add(blank ? Optional.empty() : Optional.of(value(property, text)));
        }
        return new Condition(property, operator, values);
    }

    Object value(Property property, String cell) throws BadValue {
        if (property.isNumber()) {
            return number(property.unit(), cell);
        }
        Class<?> type = property.type();
        if (type.isEnum()) {
            return new ChoiceType<>(type).parse(cell);
        }
        if (type == boolean.class) {
            return Types.FLAG.parse(cell);
        }
        if (type == LocalDate.class) {
            return Types.DATE.parse(cell);
        }
        if (type != String.class) {
            throw new BadValue(property.path(), "is of a kind that a table cannot use. Use it in a .drl rule.");
        }
        if (cell.isEmpty()) {
            throw new BadValue(cell, "is an empty item in a list. Remove the spare comma.");
        }
        // Names that a table tests are codes, which the book's reader puts in capitals.
        return property.isWritable() ? Types.TEXT.parse(cell) : Types.CODE.parse(cell);
    }

    double number(Unit unit, String cell) throws BadValue {
        if (decimalComma && cell.matches("[1-9]\\d{0,2}[.,]\\d{3}") && unit == Unit.AMOUNT) {
            throw new BadValue(cell, "could have a thousands mark or a decimal one. Write it with no thousands mark.");
        }
        NumberType type = unit == Unit.NUMBER ? NumberType.of(unit).signed() : NumberType.of(unit);
        return type.parse(decimalComma ? cell.replace(',', '.') : cell);
    }
}
