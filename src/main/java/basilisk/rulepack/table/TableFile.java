package basilisk.rulepack.table;

import basilisk.book.BadValue;
import basilisk.book.ChoiceType;
import basilisk.book.NumberType;
import basilisk.book.Problem;
import basilisk.book.Refusal;
import basilisk.book.Types;
import basilisk.fact.Fact;
import basilisk.fact.Parameter;
import basilisk.fact.Property;
import basilisk.rulepack.PackFile;
import basilisk.rulepack.table.Header.Kind;
import basilisk.rulepack.table.Header.Slot;
import basilisk.trace.Rule;
import basilisk.value.Codes;
import basilisk.value.Numbers;
import basilisk.value.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses a decision table into typed rows, noting every fault with its row and column. */
public final class TableFile {
    private static final Pattern TEST =
            Pattern.compile("([\\w.]+)\\s*(==|!=|>=|<=|>|<|not in|in)?\\s*(?:\\((.*)\\)|(.*))");
    private static final Pattern SET = Pattern.compile("\\$\\w+\\.([\\w.]+)\\s*=\\s*\"?\\$param\"?;?");
    private static final Pattern ID = Pattern.compile("\\w[\\w.-]{0,119}");

    private final PackFile file;
    private final List<Problem> faults;
    private final Header header;
    private final Deque<Sheet.Line> lines;
    private final CellParser cells;

    /** Refuses a file whose header cannot be read; other faults go to {@code faults}. */
    public TableFile(PackFile file, List<Problem> faults) {
        this.file = file;
        this.faults = faults;
        Sheet sheet = Sheet.read(file);
        lines = new ArrayDeque<>(sheet.lines());
        header = Header.take(lines, file);
        cells = new CellParser(sheet.decimalComma());
    }

    Header header() {
        return header;
    }

    public boolean holdsParameters() {
        return header.fact().equals(Parameter.class.getSimpleName());
    }

    public List<Parameter> parameters() {
        Map<String, Slot> slots = new HashMap<>();
        header.slots(Kind.ACTION)
                .forEach(slot -> slots.put(SET.matcher(slot.snippet()).replaceFirst("$1"), slot));
        Slot unitSlot = slots.get("unit");
        Slot valueSlot = slots.get("value");
        if (unitSlot == null
                || valueSlot == null
                || !header.slots(Kind.CONDITION).isEmpty()) {
            faults.add(file.fault(
                    header.snippetLine(),
                    null,
                    "A table of parameters sets $p.value and $p.unit, and has no conditions. Correct the header."));
            return List.of();
        }
        List<Parameter> parameters = new ArrayList<>();
        for (Sheet.Line line : lines) {
            Rule rule = rule(line);
            Unit unit =
                    needed(line, unitSlot, new ChoiceType<>(Unit.class)::parse).orElse(Unit.NUMBER);
            double value =
                    needed(line, valueSlot, cell -> cells.number(unit, cell)).orElse(Numbers.UNKNOWN);
            parameters.add(new Parameter(rule, text(line, Kind.DESCRIPTION, rule.id()), value, unit));
        }
        return parameters;
    }

    public DecisionTable decisions(Class<? extends Fact> fact) {
        if (!header.fact().equals(fact.getSimpleName())) {
            throw new Refusal(List.of(file.fault(
                    header.patternLine(),
                    null,
                    "The tables of this folder decide on " + fact.getSimpleName() + ", not " + header.fact()
                            + ". Move the file, or correct the line.")));
        }
        List<Condition> scope = conditions(fact, header.scope(), header.patternLine());
        Map<Slot, Test> tests = new LinkedHashMap<>();
        Map<Slot, Property> targets = new LinkedHashMap<>();
        for (Slot slot : header.slots()) {
            try {
                if (slot.kind() == Kind.CONDITION) {
                    tests.put(slot, test(fact, slot.snippet()));
                } else if (slot.kind() == Kind.ACTION) {
                    targets.put(slot, target(fact, slot.snippet()));
                }
            } catch (BadValue bad) {
                faults.add(file.fault(header.snippetLine(), slot.heading(), bad.reason()));
            }
        }
        Map<String, String> headings = new LinkedHashMap<>();
        tests.forEach((slot, test) -> headings.putIfAbsent(test.property().path(), slot.heading()));
        List<TableRow> rows =
                lines.stream().map(line -> row(line, tests, targets)).toList();
        return new DecisionTable(file.name(), header.title(), fact, scope, headings, rows);
    }

    record Test(Property property, Operator operator, String operand) {}

    /** Tests joined by {@code &&}, as in the scope, on that line of the file. */
    List<Condition> conditions(Class<? extends Fact> fact, String tests, int line) {
        List<Condition> scope = new ArrayList<>();
        for (String text : tests.isBlank() ? List.<String>of() : List.of(tests.split("&&", -1))) {
            try {
                Test test = parse(fact, text.strip());
                scope.add(cells.condition(test.property(), test.operator(), test.operand()));
            } catch (BadValue bad) {
                faults.add(file.fault(line, null, bad.reason()));
            }
        }
        return scope;
    }

    static Test test(Class<? extends Fact> fact, String snippet) throws BadValue {
        Test test = parse(fact, snippet);
        if (!test.operand().matches("(\"?\\$param\"?)?")) {
            throw notATest(snippet);
        }
        return test;
    }

    private static Test parse(Class<? extends Fact> fact, String text) throws BadValue {
        Matcher parts = TEST.matcher(text);
        if (!parts.matches()) {
            throw notATest(text);
        }
        String operand = Objects.requireNonNullElse(parts.group(3), Objects.toString(parts.group(4), ""));
        return new Test(Property.of(fact, parts.group(1)), Operator.of(parts.group(2)), operand.strip());
    }

    private static BadValue notATest(String text) {
        return new BadValue(
                text,
                "is not a form of condition. Write a property, alone or followed by one of ==, !=, >, >=, <, <= and in ($param).");
    }

    static Property target(Class<? extends Fact> fact, String snippet) throws BadValue {
        Matcher parts = SET.matcher(snippet);
        if (!parts.matches()) {
            throw new BadValue(snippet, "is not a form of action. Write it as $e.property = $param;");
        }
        Property property = Property.of(fact, parts.group(1));
        if (!property.isWritable() || property.type() == int.class) {
            throw new BadValue(
                    property.path(), "comes from the book, and rules cannot set it. Set a property that rules decide.");
        }
        return property;
    }

    private TableRow row(Sheet.Line line, Map<Slot, Test> tests, Map<Slot, Property> targets) {
        List<Condition> conditions = new ArrayList<>();
        tests.forEach((slot, test) -> optional(
                        line, slot, cell -> cells.condition(test.property(), test.operator(), cell))
                .ifPresent(conditions::add));
        List<TableRow.Action> actions = new ArrayList<>();
        targets.forEach((slot, property) -> needed(line, slot, cell -> cells.value(property, cell))
                .ifPresent(value -> actions.add(new TableRow.Action(property, slot.heading(), value))));
        int priority = header.slots(Kind.PRIORITY).stream()
                .flatMap(slot -> needed(line, slot, NumberType.whole(Unit.NUMBER, 0, 9999)::parse).stream())
                .findFirst()
                .orElse(0.0)
                .intValue();
        return new TableRow(rule(line), text(line, Kind.DESCRIPTION, header.title()), priority, conditions, actions);
    }

    private Rule rule(Sheet.Line line) {
        for (int i = 0; i < line.cells().size(); i++) {
            int column = i;
            if (!line.cell(i).isEmpty() && header.slots().stream().noneMatch(slot -> slot.index() == column)) {
                faults.add(
                        file.fault(
                                line.number(),
                                String.valueOf(i + 1),
                                Codes.quote(line.cell(i))
                                        + " stands outside the table's columns, so the cells may have slipped. Write decimals with a point, and put quotes around a cell with a comma in it."));
            }
        }
        String id = needed(line, header.slots(Kind.NAME).get(0), TableFile::id).orElse("line." + line.number());
        String citation = needed(line, header.slots(Kind.METADATA).get(0), Types.TEXT::parse)
                .orElse("");
        return new Rule(id, file.name(), line.number(), citation);
    }

    public static String id(String text) throws BadValue {
        if (!ID.matcher(text).matches()) {
            throw new BadValue(
                    text, "is not a rule id. Use letters, digits, points and underscores, as in sa.bank.rated.a.");
        }
        return text;
    }

    private String text(Sheet.Line line, Kind kind, String fallback) {
        return header.slots(kind).stream()
                .map(slot -> line.cell(slot.index()))
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .orElse(fallback);
    }

    private <T> Optional<T> needed(Sheet.Line line, Slot slot, Types.Parser<T> parser) {
        if (line.cell(slot.index()).isEmpty()) {
            faults.add(file.fault(
                    line.number(),
                    slot.heading(),
                    "The cell is blank, and every row needs it. Fill it in, or remove the row."));
        }
        return optional(line, slot, parser);
    }

    private <T> Optional<T> optional(Sheet.Line line, Slot slot, Types.Parser<T> parser) {
        try {
            String cell = line.cell(slot.index());
            return cell.isEmpty() ? Optional.empty() : Optional.of(parser.parse(cell));
        } catch (BadValue bad) {
            faults.add(file.fault(line.number(), slot.heading(), bad.reason()));
            return Optional.empty();
        }
    }
}
