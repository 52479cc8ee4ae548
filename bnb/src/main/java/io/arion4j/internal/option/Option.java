package io.arion4j.internal.option;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One setting: its name, its default, and the values it accepts. {@link Options} lists them all. */
public abstract class Option<T> {
    private final String name;
    private final T defaultValue;

    private Option(String name, T defaultValue) {
        this.name = name;
        this.defaultValue = defaultValue;
    }

    public String name() {
        return name;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /**
     * Converts a number, a Boolean, a list or text from a command line to the option's type.
     *
     * @throws OptionException if the option does not accept it
     */
    public abstract T convert(Object value);

    final OptionException refusal(Object value, String expected) {
        return new OptionException(name + " must be " + expected + ", not " + value);
    }

    static Option<Double> real(String name, double defaultValue, double least, double most) {
        return new Option<>(name, defaultValue) {
            @Override
            public Double convert(Object value) {
                double number = number(value);
                if (!(number >= least && number <= most)) {
                    throw refusal(
                            value,
                            Double.isInfinite(most)
                                    ? "a number of at least " + least
                                    : "a number from " + least + " to " + most);
                }
                return number;
            }
        };
    }

    /** A whole number from {@code least} to {@code most}. With no upper limit, larger values saturate. */
    static Option<Integer> count(String name, int defaultValue, int least, int most) {
        return new Option<>(name, defaultValue) {
            @Override
            public Integer convert(Object value) {
                double number = number(value);
                if (!(number >= least && (int) number <= most && number == Math.rint(number))) {
                    throw refusal(
                            value,
                            most == Integer.MAX_VALUE
                                    ? "a whole number of at least " + least
                                    : "a whole number from " + least + " to " + most);
                }
                return (int) number;
            }
        };
    }

    /** A whole number of which all values up to {@code none} mean the same, as they do in EAGO. */
    static Option<Integer> saturating(String name, int defaultValue, int none) {
        return new Option<>(name, defaultValue) {
            @Override
            public Integer convert(Object value) {
                double number = number(value);
                if (number != Math.rint(number)) {
                    throw refusal(value, "a whole number");
                }
                return Math.max(none, (int) number);
            }
        };
    }

    public static Option<Boolean> flag(String name, boolean defaultValue) {
        return new Option<>(name, defaultValue) {
            @Override
            public Boolean convert(Object value) {
                return truth(value, this);
            }
        };
    }

    static Option<List<Boolean>> flags(String name) {
        return new Option<>(name, List.of()) {
            @Override
            public List<Boolean> convert(Object value) {
                List<?> items = value instanceof List<?> list
                        ? list
                        : value.equals("[]")
                                ? List.of()
                                : List.of(value.toString()
                                        .replaceAll("[\\[\\]\\s]", "")
                                        .split(",", -1));
                List<Boolean> flags = new ArrayList<>();
                for (Object item : items) {
                    flags.add(truth(item, this));
                }
                return List.copyOf(flags);
            }
        };
    }

    /** One of an enum's constants, in any case and with or without a Julia symbol's colon. */
    static <E extends Enum<E>> Option<E> choice(String name, E defaultValue) {
        return new Option<>(name, defaultValue) {
            @Override
            public E convert(Object value) {
                String word = value.toString().replace(":", "");
                List<String> names = new ArrayList<>();
                for (E constant : defaultValue.getDeclaringClass().getEnumConstants()) {
                    if (constant.name().equalsIgnoreCase(word)) {
                        return constant;
                    }
                    names.add(constant.name().toLowerCase(Locale.ROOT));
                }
                throw refusal(value, "one of " + String.join(", ", names));
            }
        };
    }

    static Option<String> text(String name, String defaultValue, String pattern, String expected) {
        return new Option<>(name, defaultValue) {
            @Override
            public String convert(Object value) {
                if (!Pattern.matches(pattern, value.toString())) {
                    throw refusal(value, expected);
                }
                return value.toString();
            }
        };
    }

    private static double number(Object value) {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        try {
            return value.equals("Inf") ? Double.POSITIVE_INFINITY : Double.parseDouble(value.toString());
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static boolean truth(Object value, Option<?> option) {
        return switch (value.toString()) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw option.refusal(value, "true or false");
        };
    }
}
