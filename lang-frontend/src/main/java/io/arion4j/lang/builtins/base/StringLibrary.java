package io.arion4j.lang.builtins.base;

import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Pair;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Symbol;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Functions on strings and symbols. */
public final class StringLibrary {
    private StringLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "String" -> a -> a.text(0);
            case "Symbol" -> a -> new Symbol(Show.concatenate(a.from(0)));
            case "Char" -> a -> (char) a.integer(0);
            case "join" -> StringLibrary::join;
            case "split" -> StringLibrary::split;
            case "strip", "lstrip", "rstrip" -> a -> stripped(a, !name.equals("rstrip"), !name.equals("lstrip"));
            case "uppercasefirst" ->
                a -> a.text(0).isEmpty()
                        ? ""
                        : Character.toUpperCase(a.text(0).charAt(0)) + a.text(0).substring(1);
            case "isdigit" -> a -> a.text(0).matches("[0-9]");
            case "isletter" -> a -> Character.isLetter(a.get(0, Character.class));
            case "isspace" -> a -> Character.isWhitespace(a.get(0, Character.class));
            case "chomp" -> a -> a.text(0).replaceFirst("\\n\\z", "");
            case "uppercase" ->
                a -> a.get(0) instanceof Character c
                        ? (Object) Character.toUpperCase(c)
                        : a.text(0).toUpperCase(Locale.ROOT);
            case "lowercase" ->
                a -> a.get(0) instanceof Character c
                        ? (Object) Character.toLowerCase(c)
                        : a.text(0).toLowerCase(Locale.ROOT);
            case "startswith" -> a -> a.text(0).startsWith(a.text(1));
            case "endswith" -> a -> a.text(0).endsWith(a.text(1));
            case "contains" -> a -> a.text(0).contains(a.text(1));
            case "occursin" -> a -> a.text(1).contains(a.text(0));
            case "replace" -> StringLibrary::replace;
            case "lpad" -> a -> padding(a) + Show.print(a.get(0));
            case "rpad" -> a -> Show.print(a.get(0)) + padding(a);
            case "tryparse" -> a -> parse(a.get(0, Type.class), a.text(1).strip());
            case "parse" ->
                a -> {
                    Object number = parse(a.get(0, Type.class), a.text(1).strip());
                    if (number == Singleton.NOTHING) {
                        throw JuliaError.argument("cannot parse " + Show.repr(a.get(1)) + " as " + a.get(0));
                    }
                    return number;
                };
            default -> null;
        };
    }

    private static String stripped(Arguments a, boolean left, boolean right) {
        String text = a.text(0);
        IntPredicate drops = a.size() == 1
                ? Character::isWhitespace
                : c -> (a.get(1) instanceof Character ? List.of(a.get(1)) : a.items(1)).contains((char) c);
        int from = 0;
        int to = text.length();
        while (left && from < to && drops.test(text.charAt(from))) {
            from++;
        }
        while (right && to > from && drops.test(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** In a string or an array. At each place the first rule that fits applies, and what it puts in is left alone. */
    private static Object replace(Arguments a) {
        Dict rules = new Dict(Type.ANY, Type.ANY);
        for (int i = Math.max(1, a.size() - 1); i >= 1; i--) {
            Pair rule = a.get(i, Pair.class);
            rules.put(a.get(0) instanceof String ? Show.print(rule.first()) : rule.first(), rule.second());
        }
        if (a.get(0) instanceof String text) {
            return Pattern.compile(rules.pairs().reversed().stream()
                            .map(rule -> Pattern.quote(Show.print(rule.first())))
                            .collect(Collectors.joining("|")))
                    .matcher(text)
                    .replaceAll(found ->
                            Matcher.quoteReplacement(Show.print(rules.getIndex(new Object[] {found.group()}))));
        }
        List<Object> items = a.items(0).stream()
                .map(item -> Objects.requireNonNullElse(rules.get(item), item))
                .toList();
        return NdArray.vector(items).reshaped(a.array(0).shape());
    }

    private static String join(Arguments a) {
        List<Object> items = a.items(0);
        Object separator = a.getOr(1, "");
        Object lastSeparator = a.getOr(2, separator);
        List<Object> parts = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            parts.add(i == 0 ? "" : i == items.size() - 1 ? lastSeparator : separator);
            parts.add(items.get(i));
        }
        return Show.concatenate(parts);
    }

    private static NdArray split(Arguments a) {
        boolean keepEmpty = a.flag("keepempty", a.size() > 1);
        int limit = Math.clamp(Values.integer(a.keyword("limit", 0L)), 0, Integer.MAX_VALUE);
        List<String> parts = Arrays.stream(
                        (keepEmpty || a.size() > 1 ? a.text(0) : a.text(0).stripLeading())
                                .split(
                                        a.size() > 1 ? Pattern.quote(a.text(1)) : keepEmpty ? "\\s" : "\\s+",
                                        limit > 0 ? limit : -1))
                .filter(part -> (keepEmpty && !a.getOr(1, " ").equals("")) || !part.isEmpty())
                .toList();
        return new NdArray(Type.STRING, parts, parts.size());
    }

    private static String padding(Arguments a) {
        String text = Show.print(a.get(0));
        String fill = Show.print(a.getOr(2, " "));
        int missing = Limits.text(Math.max(0, (double) a.integer(1) - text.codePointCount(0, text.length())));
        return fill.isEmpty() ? "" : fill.repeat(missing / fill.length() + 1).substring(0, missing);
    }

    private static Object parse(Type type, String text) {
        if (type.equals(Type.INT)) {
            return text.matches("[-+]?\\d{1,18}") ? Long.valueOf(text) : Singleton.NOTHING;
        }
        if (type.equals(Type.BOOL)) {
            return text.matches("true|false|0|1") ? (Object) text.matches("true|1") : Singleton.NOTHING;
        }
        if (!type.equals(Type.FLOAT)) {
            throw JuliaError.unsupported("parsing a " + type, "");
        }
        return text.matches("[-+]?((\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?|Inf|NaN)")
                ? Double.valueOf(text.replace("Inf", "Infinity"))
                : Singleton.NOTHING;
    }
}
