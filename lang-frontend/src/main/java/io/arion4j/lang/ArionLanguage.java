package io.arion4j.lang;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.instrumentation.ProvidedTags;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.source.Source;
import io.arion4j.lang.builtins.Builtins;
import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.context.Language;
import io.arion4j.lang.context.LocatedError;
import io.arion4j.lang.interop.TopScope;
import io.arion4j.lang.macros.Macros;
import io.arion4j.lang.nodes.EmptyStatement;
import io.arion4j.lang.parser.Parser;
import io.arion4j.lang.parser.Syntax;
import io.arion4j.lang.parser.SyntaxError;
import io.arion4j.lang.text.Notebook;
import io.arion4j.lang.text.PastedText;
import io.arion4j.lang.translate.Translator;
import org.jspecify.annotations.Nullable;

/** The entry point of the language: text is cleaned, parsed, expanded and translated to nodes. */
@TruffleLanguage.Registration(
        id = ArionLanguage.ID,
        name = "Arion4j",
        defaultMimeType = ArionLanguage.MIME_TYPE,
        characterMimeTypes = ArionLanguage.MIME_TYPE)
@ProvidedTags(StandardTags.StatementTag.class)
public final class ArionLanguage extends Language {
    public static final String ID = ArionContext.LANGUAGE_ID;
    static final String MIME_TYPE = "text/x-julia";

    @Override
    protected ArionContext createContext(Env env) {
        return new ArionContext(this, env);
    }

    @Override
    protected Object getScope(ArionContext context) {
        return new TopScope(context.globals());
    }

    @Override
    protected CallTarget parse(ParsingRequest request) {
        return compile(request.getSource(), true);
    }

    @Override
    protected @Nullable Object builtin(String name) {
        return Builtins.lookup(name);
    }

    @Override
    protected CallTarget compile(Source given, boolean forHost) {
        Source source = given;
        try {
            if (PastedText.isNotebook(given.getCharacters().toString())) {
                String code = Notebook.code(given.getCharacters().toString());
                source = Source.newBuilder(given).content(code).build();
            }
            String text = PastedText.code(source.getCharacters().toString());
            Syntax script = new Macros(text).expand(Parser.parse(text));
            return new Translator(this, ArionContext.get(), source)
                    .script(script, forHost)
                    .getCallTarget();
        } catch (SyntaxError e) {
            throw LocatedError.of(e, source);
        } catch (StackOverflowError e) {
            throw LocatedError.of(
                    new SyntaxError(0, 0, "the script is nested too deeply for this thread's stack", ""), source);
        }
    }

    @Override
    protected CallTarget emptyStatement() {
        return new EmptyStatement(this).getCallTarget();
    }

    @Override
    protected void disposeContext(ArionContext context) {
        context.files().deleteTemporaryFolders();
    }
}
