package io.arion4j.lang.builtins.base;

import com.oracle.truffle.api.TruffleFile;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.ScriptFiles;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.NdArray;
import io.arion4j.lang.runtime.value.Show;
import io.arion4j.lang.runtime.value.Type;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Paths, text files and {@code include}. */
public final class FileLibrary {
    private FileLibrary() {}

    public static @Nullable Callable function(String name) {
        return switch (name) {
            case "include" -> a -> ArionContext.get().include(a.text(0));
            case "@__FILE__" -> _ -> Objects.requireNonNullElse(scriptPath(), "");
            case "@__DIR__" ->
                _ -> scriptPath() == null ? absolute("") : directory(Objects.requireNonNull(scriptPath()));
            case "pwd" -> _ -> absolute("");
            case "abspath" -> a -> absolute(a.text(0));
            case "dirname" -> a -> directory(a.text(0));
            case "basename" -> a -> a.text(0).substring(lastSeparator(a.text(0)) + 1);
            case "joinpath" ->
                a -> Show.print(
                        a.from(1).stream().reduce(a.text(0), (head, tail) -> join(Show.print(head), Show.print(tail))));
            case "isfile" -> a -> files().access(files().locate(a.text(0)), TruffleFile::isRegularFile);
            case "isdir" -> a -> files().access(files().locate(a.text(0)), TruffleFile::isDirectory);
            case "mkpath", "mkdir" ->
                a -> files().access(a.text(0), folder -> {
                    ArionContext.get().requireDecided("a new folder");
                    folder.createDirectories();
                    return a.text(0);
                });
            case "mktempdir" ->
                a -> a.size() == 0 ? files().temporaryFolder() : Callable.invoke(a.get(0), files().temporaryFolder());
            case "tempname" -> _ -> join(files().temporaryFolder(), "file");
            case "rm" ->
                Effects.procedure(a -> {
                    boolean force = a.flag("force", false);
                    files().access(a.text(0), file -> {
                        if (!force || file.exists()) {
                            file.delete();
                        }
                        return file;
                    });
                });
            case "read" ->
                a -> {
                    if (!a.get(1).equals(Type.STRING)) {
                        throw a.mismatch("only text can be read: pass String");
                    }
                    return text(a.get(0));
                };
            case "readlines", "eachline" ->
                a -> NdArray.collected(text(a.get(0)).lines().toList());
            case "write" ->
                a -> {
                    String text = Show.concatenate(
                            IntStream.range(1, a.size()).mapToObj(a::text).toList());
                    write(a.get(0), text);
                    return (long) text.getBytes(StandardCharsets.UTF_8).length;
                };
            case "open" ->
                a -> a.get(0) instanceof Callable body
                        ? Callable.invoke(body, open(a.text(1), Show.print(a.getOr(2, "r"))))
                        : open(a.text(0), Show.print(a.getOr(1, "r")));
            default -> null;
        };
    }

    private static ScriptFiles files() {
        return ArionContext.get().files();
    }

    /** The text of a file or of a stream. */
    public static String text(Object source) {
        return source instanceof TextStream stream ? stream.buffer().toString() : files().read(Show.print(source));
    }

    public static void write(Object target, String text) {
        if (target instanceof TextStream stream) {
            stream.sink().accept(text);
        } else {
            files().write(Show.print(target), text, false);
        }
    }

    /** A file is opened only while it is read or written, so none is left open when a script ends. */
    private static TextStream open(String path, String mode) {
        if (mode.equals("r")) {
            return TextStream.inMemory(text(path));
        }
        if (!mode.equals("w") && !mode.equals("a")) {
            throw JuliaError.unsupported("the file mode " + Show.repr(mode), "use \"r\", \"w\" or \"a\"");
        }
        files().write(path, "", mode.equals("a"));
        return new TextStream(text -> files().write(path, text, true), new StringBuilder());
    }

    private static @Nullable String scriptPath() {
        String path = files().scriptPath();
        return path == null ? null : absolute(path);
    }

    private static String absolute(String path) {
        return files().access(path, file -> file.getAbsoluteFile().normalize().getPath());
    }

    private static int lastSeparator(String path) {
        return Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'));
    }

    private static String directory(String path) {
        return path.substring(0, lastSeparator(path) == 0 ? 1 : Math.max(0, lastSeparator(path)));
    }

    private static String join(String head, String tail) {
        return head.isEmpty() || tail.startsWith("/") ? tail : head + (head.endsWith("/") ? "" : "/") + tail;
    }
}
