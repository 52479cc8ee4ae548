import java.io.File;
import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Source;

/** Runs a JavaScript or Python file that may call Arion4j. The file's language must be on the class path. */
public final class RunGuest {
    public static void main(String[] args) throws IOException {
        String language = args[0].endsWith(".py") ? "python" : "js";
        try (Context context = Context.newBuilder(language, "arion")
                .allowPolyglotAccess(PolyglotAccess.ALL)
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            context.eval(Source.newBuilder(language, new File(args[0])).build());
        }
    }
}
