package io.arion4j.lang.builtins.jump;

import io.arion4j.internal.ir.Problem;
import io.arion4j.lang.builtins.base.Effects;
import io.arion4j.lang.builtins.base.FileLibrary;
import io.arion4j.lang.files.MofReader;
import io.arion4j.lang.files.MofWriter;
import io.arion4j.lang.files.NlWriter;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.EnumValue;
import io.arion4j.lang.runtime.value.JuliaError;
import org.jspecify.annotations.Nullable;

/** JuMP's {@code write_to_file} and {@code read_from_file}. The keyword format, or else the end of the name, says the format. */
public final class ModelFileLibrary {
    private ModelFileLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "write_to_file" ->
                Effects.procedure(a -> {
                    Problem problem = ModelLibrary.model(a).toProblem();
                    String path = a.text(1);
                    String format = a.keyword("format") instanceof EnumValue given
                                    && !given.name().equals("FORMAT_AUTOMATIC")
                            ? given.name()
                            : path.endsWith(".nl") ? "FORMAT_NL" : path.endsWith(".mof.json") ? "FORMAT_MOF" : "";
                    if (!format.equals("FORMAT_NL") && !format.equals("FORMAT_MOF")) {
                        throw JuliaError.unsupported("the format of " + path, "end the name in .nl or .mof.json");
                    }
                    FileLibrary.write(
                            path, format.equals("FORMAT_NL") ? NlWriter.text(problem) : MofWriter.text(problem));
                });
            case "read_from_file" ->
                a -> {
                    if (!a.text(0).endsWith(".mof.json")) {
                        throw JuliaError.unsupported(
                                "reading " + a.text(0) + " in a script",
                                "read_from_file takes .mof.json, and arion solve takes .nl too");
                    }
                    return MofReader.read(a.text(0));
                };
            default -> null;
        };
    }
}
