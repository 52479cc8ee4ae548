package io.arion4j.lang.runtime.value;

import io.arion4j.internal.ir.Expr;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Arrays as Julia prints them, on one line and as a table. */
public final class ArrayText {
    /** The part of a number that stands left of where its column is aligned. */
    private static final Pattern WHOLE_PART = Pattern.compile("[^.eE]*");

    private static final List<String> SYMBOLIC_TYPES = List.of("VariableRef", "AffExpr", "QuadExpr", "NonlinearExpr");

    private ArrayText() {}

    public static Type elementType(NdArray array) {
        if (!array.elementType().equals(Type.EXPRESSION)) {
            return array.elementType();
        }
        int widest = 1;
        for (Object item : array.items()) {
            widest = Math.max(
                    widest,
                    item instanceof Expr
                            ? SYMBOLIC_TYPES.indexOf(Show.typeOf(item).name())
                            : 0);
        }
        return Type.of(SYMBOLIC_TYPES.get(widest));
    }

    public static Type typeOf(NdArray array) {
        List<Object> parameters = new ArrayList<>(array.type().parameters());
        parameters.set(0, elementType(array));
        return array.type().with(parameters);
    }

    /** Such as {@code 2×3 Matrix{Float64}}. */
    static String summary(NdArray array) {
        String size = array.rank() == 1
                ? array.size() + "-element"
                : Arrays.stream(array.shape()).mapToObj(Integer::toString).collect(Collectors.joining("×"));
        return size + " " + typeOf(array);
    }

    static String inline(NdArray array) {
        Type type = elementType(array);
        String prefix = array.size() > 0 && Show.isImplied(type) ? "" : type.show();
        if (array.rank() == 1) {
            StringJoiner elements = new StringJoiner(", ", prefix + "[", "]");
            for (Object item : array.items()) {
                Limits.text(elements.add(element(array, item, false)).length());
            }
            return elements.toString();
        }
        StringJoiner pages =
                new StringJoiner(";;; ", prefix + "[", array.rank() == 2 && array.extent(1) == 1 ? ";;]" : "]");
        for (int first = 0; first < array.size(); first += array.extent(0) * array.extent(1)) {
            StringJoiner rows = new StringJoiner("; ");
            for (int i = 0; i < array.extent(0); i++) {
                StringJoiner row = new StringJoiner(" ");
                for (int j = 0; j < array.extent(1); j++) {
                    row.add(element(array, array.items().get(first + i + j * array.extent(0)), false));
                }
                rows.add(row.toString());
            }
            pages.add(rows.toString());
        }
        return pages.toString();
    }

    static String table(NdArray array) {
        if (array.size() == 0 || array.rank() > 2) {
            return array.rank() == 1
                    ? inline(array)
                    : summary(array) + (array.size() == 0 ? "" : ":\n" + inline(array));
        }
        StringBuilder[] lines = new StringBuilder[array.extent(0)];
        Arrays.setAll(lines, i -> new StringBuilder());
        for (int j = 0; j < array.extent(1); j++) {
            String[] cells = new String[lines.length];
            int[] lefts = new int[lines.length];
            int left = 0;
            int right = 0;
            for (int i = 0; i < lines.length; i++) {
                cells[i] = element(array, array.at(i, j), array.extent(1) > 1);
                Matcher whole = WHOLE_PART.matcher(cells[i]);
                lefts[i] = Values.isNumber(array.at(i, j)) && whole.lookingAt() ? whole.end() : 0;
                left = Math.max(left, lefts[i]);
                right = Math.max(right, cells[i].length() - lefts[i]);
            }
            for (int i = 0; i < lines.length; i++) {
                lines[i].repeat(' ', (j == 0 ? 1 : 2) + left - lefts[i])
                        .append(cells[i])
                        .repeat(' ', right - cells[i].length() + lefts[i]);
            }
        }
        return Arrays.stream(lines)
                .map(line -> line.toString().stripTrailing())
                .collect(Collectors.joining("\n", summary(array) + ":\n", ""));
    }

    private static String element(NdArray array, Object item, boolean compact) {
        if (item instanceof Boolean truth && array.elementType().equals(Type.BOOL)) {
            return truth ? "1" : "0";
        }
        return compact ? Show.compact(item) : Show.repr(item);
    }
}
