package io.arion4j.lang.context;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import io.arion4j.lang.runtime.value.JuliaError;
import io.arion4j.lang.runtime.value.Limits;
import io.arion4j.lang.text.Decoder;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A script's only way to files. It goes through the polyglot context, whose permissions therefore apply. */
public final class ScriptFiles {
    /** Something to do with a file. */
    @FunctionalInterface
    public interface Access<T> {
        T apply(TruffleFile file) throws IOException;
    }

    private final Env env;
    private final List<TruffleFile> temporary = new ArrayList<>();
    private final ArionContext context;
    private final Map<String, String> includedPaths = new HashMap<>();

    ScriptFiles(Env env, ArionContext context) {
        this.env = env;
        this.context = context;
    }

    /** Notes where the source of a given name was read from. */
    public void setPath(String sourceName, String path) {
        includedPaths.put(sourceName, path);
    }

    /** The file of the running statement, if it has one. */
    public @Nullable String scriptPath() {
        Node statement = context.statement();
        if (statement == null) {
            return null;
        }
        Source source = statement.getSourceSection().getSource();
        return includedPaths.getOrDefault(source.getName(), source.getPath());
    }

    public <T> T access(String path, Access<T> action) {
        try {
            return action.apply(env.getPublicTruffleFile(path));
        } catch (SecurityException e) {
            throw new JuliaError(
                    "IOError",
                    "this context does not allow access to " + path,
                    "the host can pass the data in, or allow file access");
        } catch (NoSuchFileException e) {
            throw new JuliaError(
                    "SystemError",
                    "there is no file " + path,
                    "a relative path starts at the working directory or at the script's");
        } catch (AccessDeniedException e) {
            throw new JuliaError("SystemError", "no permission to open " + path, "");
        } catch (IOException | IllegalArgumentException | UnsupportedOperationException e) {
            throw new JuliaError("SystemError", "cannot open " + path + ": " + e.getMessage(), "");
        }
    }

    /** The path of a file to read: in the working directory, as in Julia, or failing that beside the script. */
    public String locate(String path) {
        if (access(path, TruffleFile::exists)) {
            return path;
        }
        String beside = besideScript(path);
        return access(beside, TruffleFile::exists) ? beside : path;
    }

    private String besideScript(String path) {
        String script = scriptPath();
        return script == null
                ? path
                : access(script, file -> file.resolveSibling(path).getPath());
    }

    /** A new folder, which is deleted with its contents when the session ends. */
    public String temporaryFolder() {
        return access("a temporary folder", _ -> {
            temporary.add(env.createTempDirectory(null, "arion"));
            return temporary.getLast().getPath();
        });
    }

    public void deleteTemporaryFolders() {
        for (TruffleFile folder : temporary) {
            try {
                delete(folder);
            } catch (IOException | SecurityException e) {
                context.warn("cannot delete " + folder.getPath());
            }
        }
    }

    private static void delete(TruffleFile file) throws IOException {
        if (file.isDirectory(LinkOption.NOFOLLOW_LINKS)) {
            for (TruffleFile inner : file.list()) {
                delete(inner);
            }
        }
        file.delete();
    }

    public String read(String path) {
        return decode(locate(path));
    }

    /** The file's bytes, cut off one past the most that a file may hold. */
    public byte[] bytes(String path) {
        return access(path, file -> {
            try (InputStream stream = file.newInputStream()) {
                return stream.readNBytes(Limits.MAX_TEXT + 1);
            }
        });
    }

    private String decode(String path) {
        return Decoder.decode(bytes(path), path, context::warn);
    }

    public void write(String path, String text, boolean append) {
        access(path, file -> {
            try (OutputStream stream = file.newOutputStream(
                    StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE,
                    append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING)) {
                stream.write(text.getBytes(StandardCharsets.UTF_8));
            }
            return path;
        });
    }

    /** The source that {@code include(path)} names, relative to the file that includes it. */
    Source source(String path) {
        String found = besideScript(path);
        setPath(found, found);
        return Source.newBuilder(ArionContext.LANGUAGE_ID, decode(found), found)
                .cached(false)
                .build();
    }
}
