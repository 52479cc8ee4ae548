package io.arion4j.lang.builtins.data;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.builtins.base.FileLibrary;
import io.arion4j.lang.builtins.base.ShapeLibrary;
import io.arion4j.lang.builtins.base.TextStream;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Meter;
import io.arion4j.lang.runtime.table.DataFrame;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Dict;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.JuliaObject;
import io.arion4j.lang.runtime.value.JuliaSet;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Rational;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Singleton;
import io.arion4j.lang.runtime.value.Struct;
import io.arion4j.lang.runtime.value.Tuple;
import io.arion4j.lang.runtime.value.Type;
import io.arion4j.lang.runtime.value.Values;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** JSON: objects are dictionaries with strings for keys, and arrays are vectors. */
public final class Json {
    private Json() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "JSON.parse" ->
                a -> parse(
                        a.get(0) instanceof String text ? text : FileLibrary.text(a.get(0, TextStream.class)),
                        "the text");
            case "JSON.parsefile" -> a -> parse(FileLibrary.text(a.text(0)), a.text(0));
            case "JSON.json" -> a -> text(a.get(0), Values.integer(a.getOr(1, 0L)));
            case "JSON.print" ->
                Effects.procedure(a -> {
                    int place = a.get(0) instanceof TextStream ? 1 : 0;
                    FileLibrary.write(
                            place == 1
                                    ? a.get(0)
                                    : TextStream.writingTo(ArionContext.get().out()),
                            text(a.get(place), Values.integer(a.getOr(place + 1, 0L))));
                });
            default -> null;
        };
    }

    /** {@code name} is what an error calls the text. */
    public static Object parse(String text, String name) {
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            if (parser.nextToken() == null) {
                throw JuliaError.argument(name + " is empty, which is not JSON");
            }
            Object value = value(parser);
            if (parser.nextToken() != null) {
                throw JuliaError.argument(
                        name + ", line " + parser.currentLocation().getLineNr() + ": more follows the JSON value");
            }
            return value;
        } catch (JsonProcessingException e) {
            throw JuliaError.argument(name
                    + (e.getLocation() == null
                            ? ""
                            : ", line " + e.getLocation().getLineNr()) + " is not JSON: "
                    + e.getOriginalMessage().replaceFirst("(?s) \\((start marker|for ).*", ""));
        } catch (IOException e) {
            throw JuliaError.argument(name + " is not JSON: " + e.getMessage());
        }
    }

    private static Object value(JsonParser parser) throws IOException {
        Meter.spend(1);
        return switch (parser.currentToken()) {
            case START_OBJECT -> {
                Dict object = new Dict(Type.STRING, Type.ANY);
                for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
                    parser.nextToken();
                    object.put(key, value(parser));
                }
                yield object;
            }
            case START_ARRAY -> {
                NdArray array = new NdArray(Type.ANY, List.of(), 0);
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    array.insert(array.size(), value(parser));
                }
                yield array;
            }
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? (Object) parser.getDoubleValue()
                        : (Object) parser.getLongValue();
            case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NULL -> Singleton.NOTHING;
            default -> parser.getText();
        };
    }

    /** On one line if {@code indent} is 0. */
    public static String text(Object value, long indent) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            if (indent > 0) {
                DefaultIndenter lines = new DefaultIndenter(" ".repeat((int) Math.min(indent, 16)), "\n");
                json.setPrettyPrinter(new DefaultPrettyPrinter(Separators.createDefaultInstance()
                                .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                        .withObjectIndenter(lines)
                        .withArrayIndenter(lines));
            }
            write(json, value);
        } catch (IOException e) {
            throw JuliaError.argument("this value is nested too deeply for JSON, or contains itself");
        }
        return text + (indent > 0 ? "\n" : "");
    }

    /** A matrix is a list of its columns, and a number that is not finite is null. */
    private static void write(JsonGenerator json, Object value) throws IOException {
        Meter.spend(1);
        Map<String, Object> members = value instanceof Dict dict
                ? dict.byName()
                : value instanceof Struct || value instanceof Tuple || value instanceof DataFrame
                        ? ((JuliaObject) value).fields()
                        : Map.of();
        if (value instanceof Dict || !members.isEmpty()) {
            json.writeStartObject();
            for (Map.Entry<String, Object> member : members.entrySet()) {
                json.writeFieldName(member.getKey());
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof NdArray matrix && matrix.rank() == 2) {
            write(json, Callable.invoke(Objects.requireNonNull(ShapeLibrary.function("eachcol")), matrix));
        } else if (Values.isArray(value) || value instanceof Tuple || value instanceof JuliaSet) {
            json.writeStartArray();
            for (Object item : Values.items(value)) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Singleton || (value instanceof Double number && !Double.isFinite(number))) {
            json.writeNull();
        } else if (Values.isNumber(value)) {
            json.writeRawValue(Show.repr(value instanceof Rational fraction ? fraction.doubleValue() : value));
        } else {
            json.writeString(Show.print(value));
        }
    }
}
