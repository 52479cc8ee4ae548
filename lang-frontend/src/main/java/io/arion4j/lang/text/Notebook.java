package io.arion4j.lang.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import io.arion4j.lang.parser.SyntaxError;
import java.io.IOException;

/** Takes the code out of a Jupyter notebook. */
public final class Notebook {
    private Notebook() {}

    /** The code cells in order, but for those in the package, shell and help modes. */
    public static String code(String json) {
        StringBuilder code = new StringBuilder();
        try (JsonParser parser = new JsonFactory().createParser(json.substring(json.indexOf('{')))) {
            parser.nextToken();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                boolean cells = parser.currentName().equals("cells");
                parser.nextToken();
                while (cells && parser.nextToken() == JsonToken.START_OBJECT) {
                    code.append(cell(parser));
                }
                parser.skipChildren();
            }
        } catch (IOException e) {
            int at = e instanceof JsonProcessingException bad && bad.getLocation() != null
                    ? Math.clamp(bad.getLocation().getCharOffset(), 0, json.length())
                    : 0;
            throw new SyntaxError(at, at, "this notebook's JSON is damaged", "save it again from Jupyter");
        }
        return code.toString();
    }

    private static String cell(JsonParser parser) throws IOException {
        boolean isCode = false;
        StringBuilder source = new StringBuilder();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String field = parser.currentName();
            JsonToken value = parser.nextToken();
            if (field.equals("cell_type")) {
                isCode = parser.getText().equals("code");
            } else if (field.equals("source") && value == JsonToken.VALUE_STRING) {
                source.append(parser.getText());
            } else if (field.equals("source")) {
                while (parser.nextToken() == JsonToken.VALUE_STRING) {
                    source.append(parser.getText());
                }
            }
            parser.skipChildren();
        }
        String text = source.toString().strip();
        return isCode && !text.isEmpty() && "];?".indexOf(text.charAt(0)) < 0 ? source + "\n\n" : "";
    }
}
