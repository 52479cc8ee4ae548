package io.arion4j.lang.parser;

/** One word of the text. {@code spaced} tells whether white space precedes it, which matters in Julia. */
record Token(Category category, String text, int start, int end, boolean spaced) {
    enum Category {
        NAME,
        KEYWORD,
        INTEGER,
        FLOAT,
        /** The text is empty: {@link StringParser} reads it from the source. */
        STRING,
        CHARACTER,
        MACRO,
        OPERATOR,
        PUNCTUATION,
        NEWLINE,
        END_OF_TEXT
    }

    /** Whether this is the given keyword, operator or punctuation mark. */
    boolean is(String word) {
        return (category == Category.KEYWORD || category == Category.OPERATOR || category == Category.PUNCTUATION)
                && text.equals(word);
    }

    boolean isName(String name) {
        return category == Category.NAME && text.equals(name);
    }

    boolean isNumber() {
        return category == Category.INTEGER || category == Category.FLOAT;
    }

    String describe() {
        return switch (category) {
            case NEWLINE -> "the end of the line";
            case END_OF_TEXT -> "the end of the file";
            case STRING -> "a string";
            default -> "`" + text + "`";
        };
    }
}
