package io.arion4j.lang.text;

import io.arion4j.lang.parser.Parser;
import io.arion4j.lang.parser.SyntaxError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Finds the code in text that was copied from a Markdown page or a REPL. Everything else becomes spaces, so that lines
 * and columns stay where the user sees them.
 */
public final class PastedText {
    private static final String PROMPT = "julia>";
    private static final String PACKAGE_PROMPT = "(\\(.*\\) )?pkg> .*";
    private static final String MODEL_STATEMENT =
            "(JuMP\\.)?(@(NL)?(variable|constraint|objective|expression)s?|set_\\w+|fix|optimize!)\\(.*";
    private static final List<String> FENCES = List.of("```", "~~~");

    private final String[] lines;

    private PastedText(String text) {
        lines = text.split("\n", -1);
    }

    /** Whether the text is a Jupyter notebook. No Julia script starts with a brace. */
    public static boolean isNotebook(String text) {
        String start = text.stripLeading();
        return start.startsWith("{", indentation(start)) && text.contains("\"cells\"");
    }

    public static String code(String text) {
        if (!text.contains(PROMPT) && !text.contains(FENCES.get(0)) && !text.contains(FENCES.get(1))) {
            return text;
        }
        PastedText pasted = new PastedText(text);
        List<Integer> fences = pasted.linesStartingWith(FENCES, 0, pasted.lines.length);
        if (fences.size() < 2) {
            fences.forEach(fence -> pasted.blank(fence, fence + 1));
            pasted.stripPrompts(0, pasted.lines.length);
        } else {
            pasted.keepFenced(fences);
        }
        return String.join("\n", pasted.lines);
    }

    /** Whether the text needs no further lines. Text with a fault that more lines cannot mend is complete. */
    public static boolean isComplete(String code) {
        try {
            Parser.parse(code);
            return true;
        } catch (SyntaxError e) {
            return !e.incomplete();
        }
    }

    /** Such lines within docstrings and block comments are part of the code, and are left out. */
    private List<Integer> linesStartingWith(List<String> marks, int from, int to) {
        List<Integer> found = new ArrayList<>();
        boolean quoted = false;
        boolean commented = false;
        for (int i = from; i < to; i++) {
            String line = lines[i].substring(indentation(lines[i]));
            if (!quoted && !commented && marks.stream().anyMatch(line::startsWith)) {
                found.add(i);
            }
            quoted ^= !commented && line.split("\"\"\"", -1).length % 2 == 0;
            commented = !quoted && (commented || line.startsWith("#=")) && !line.contains("=#");
        }
        return found;
    }

    private static int indentation(String line) {
        int width = 0;
        while (width < line.length()
                && (Character.isSpaceChar(line.charAt(width)) || "\t\uFEFF".indexOf(line.charAt(width)) >= 0)) {
            width++;
        }
        return width;
    }

    /** Keeps the blocks that are marked as Julia or, if there are none, those that are not marked. */
    private void keepFenced(List<Integer> fences) {
        boolean marked = fences.stream().anyMatch(fence -> isJulia(language(fence)));
        int next = 0;
        for (int k = 0; k < fences.size(); k += 2) {
            int open = fences.get(k);
            int close = k + 1 < fences.size() ? fences.get(k + 1) : lines.length;
            if (marked ? isJulia(language(open)) : language(open).isEmpty()) {
                blank(next, open + 1);
                stripPrompts(open + 1, close);
                next = close;
            }
        }
        if (next == 0) {
            throw errorAt(
                    fences.getFirst(), "no code block here is marked as Julia", "open the model's block with ```julia");
        }
        blank(next, lines.length);
    }

    private String language(int fence) {
        return lines[fence].replaceAll("[`~{}\\s\\h\uFEFF]", "").toLowerCase(Locale.ROOT);
    }

    private static boolean isJulia(String language) {
        return language.startsWith("julia") || language.startsWith("jl") || language.startsWith("@example");
    }

    /** Keeps what was typed at each prompt. What precedes the first is kept too, unless it is a banner. */
    private void stripPrompts(int from, int to) {
        IntStream.range(from, to)
                .filter(i -> lines[i].strip().matches(PACKAGE_PROMPT))
                .forEach(i -> blank(i, i + 1));
        List<Integer> prompts = linesStartingWith(List.of(PROMPT), from, to);
        if (!prompts.isEmpty()
                && join(from, prompts.getFirst()).contains("Documentation: https://docs.julialang.org")) {
            blank(from, prompts.getFirst());
        }
        for (int k = 0; k < prompts.size(); k++) {
            int first = prompts.get(k);
            int limit = k + 1 < prompts.size() ? prompts.get(k + 1) : to;
            int typed = indentation(lines[first]) + PROMPT.length();
            lines[first] = " ".repeat(typed) + lines[first].substring(typed);
            int end = first + 1;
            // The REPL indents whatever else was pasted at the same prompt by the prompt's width.
            while (end < limit && (indentation(lines[end]) > typed || !isComplete(join(first, end)))) {
                end++;
            }
            refuseModelInOutput(end, limit);
            blank(end, limit);
        }
    }

    /** Dropping a line of the model as if it were output would silently change the problem. */
    private void refuseModelInOutput(int from, int to) {
        for (int i = from; i < to; i++) {
            if (lines[i].strip().matches(MODEL_STATEMENT)) {
                throw errorAt(
                        i,
                        "this line has no prompt, but earlier ones do, so it would be taken for output",
                        "put julia> before every statement, or before none");
            }
        }
    }

    private SyntaxError errorAt(int line, String cause, String fix) {
        int start = IntStream.range(0, line).map(i -> lines[i].length() + 1).sum();
        return new SyntaxError(start, start + lines[line].length(), cause, fix);
    }

    private String join(int from, int to) {
        return String.join("\n", Arrays.asList(lines).subList(from, to));
    }

    private void blank(int from, int to) {
        for (int i = from; i < to; i++) {
            lines[i] = " ".repeat(lines[i].length());
        }
    }
}
