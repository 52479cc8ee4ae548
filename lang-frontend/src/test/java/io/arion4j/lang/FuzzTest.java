package io.arion4j.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;

/** Damaged scripts and random words must end in a result or in a located error, never in an internal one. */
class FuzzTest {
    private static final Pattern WORD = Pattern.compile("(?s)@?[\\p{L}_][\\p{L}\\p{N}_!]*|\\d+|.");
    private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1000);
    private static final List<String> ODD_WORDS = List.of(
            "\"",
            "\"\"\"",
            "$",
            "$(",
            "\\",
            "'",
            "#=",
            "=#",
            "```",
            "julia> ",
            "\0",
            "\r",
            "😀",
            "\uD83D",
            "−",
            "“",
            "{\"cells\":",
            "::",
            "...",
            "->",
            "where",
            "end",
            "0x",
            "1e",
            "@",
            ".");

    private final Random random = new Random(Integer.getInteger("fuzz.seed", 1));
    private final List<List<String>> scripts = new ArrayList<>();

    @Test
    void everyInputEndsInAResultOrALocatedError() throws IOException {
        for (Path script : ScriptsTest.scripts()) {
            String text = Files.readString(script).replaceAll("optimize!|10\\^15|forever\\(1\\)", "identity");
            scripts.add(WORD.matcher(text).results().map(word -> word.group()).toList());
        }
        Map<String, String> failures = new LinkedHashMap<>();
        int ran = 0;
        for (int round = 0; round < ROUNDS; ) {
            try (Context context = sandbox()) {
                for (boolean usable = true; usable && round < ROUNDS; usable &= ++round % 100 != 0) {
                    String text = round % 4 == 0 ? soup() : damaged();
                    try {
                        context.resetLimits();
                        context.eval(Source.newBuilder("arion", text, "fuzz.jl")
                                .cached(false)
                                .buildLiteral());
                        ran++;
                    } catch (PolyglotException e) {
                        usable = !e.isCancelled();
                        if (usable
                                && (e.isInternalError()
                                        || e.getSourceLocation() == null
                                        || !e.getMessage().matches("(?s)fuzz.jl:\\d+:\\d+: error: .*\\^.*"))) {
                            failures.putIfAbsent(e.getStackTrace()[0] + " " + e.getMessage(), text);
                        }
                    }
                }
            } catch (PolyglotException overLimit) {
                assertThat(overLimit.isResourceExhausted()).isTrue();
            }
        }

        assertThat(failures).isEmpty();
        assertThat(ran).isGreaterThan(ROUNDS / 100);
    }

    private static Context sandbox() {
        return Context.newBuilder("arion")
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream())
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(20_000, null).build())
                .option("engine.WarnInterpreterOnly", "false")
                .build();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String word() {
        return random.nextInt(8) == 0 ? pick(ODD_WORDS) : pick(pick(scripts));
    }

    private String soup() {
        return Stream.generate(this::word)
                .limit(random.nextInt(12))
                .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
    }

    private String damaged() {
        List<String> words = new ArrayList<>(pick(scripts));
        for (int edits = 1 + random.nextInt(2); edits > 0 && !words.isEmpty(); edits--) {
            int at = random.nextInt(words.size());
            switch (random.nextInt(5)) {
                case 0 ->
                    words.subList(at, Math.min(words.size(), at + 1 + random.nextInt(4)))
                            .clear();
                case 1 -> words.add(at, word());
                case 2 -> words.subList(at, words.size()).clear();
                default -> words.set(at, sameKind(words.get(at)));
            }
        }
        return String.join("", words);
    }

    /** A name for a name or a number, which mostly keeps the syntax valid and so reaches the libraries. */
    private String sameKind(String old) {
        String other = word();
        while (Character.isLetterOrDigit(other.charAt(0)) != Character.isLetterOrDigit(old.charAt(0))) {
            other = word();
        }
        return other;
    }
}
