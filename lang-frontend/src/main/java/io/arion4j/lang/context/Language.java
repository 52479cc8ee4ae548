package io.arion4j.lang.context;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import org.jspecify.annotations.Nullable;

/** What a context needs of the language, which is built on it. */
public abstract class Language extends TruffleLanguage<ArionContext> {
    /** The program of a source. Its result is an interop value if {@code forHost}, and otherwise a Julia value. */
    protected abstract CallTarget compile(Source source, boolean forHost);

    /** A program of one statement that does nothing, but that hosts can count and interrupt. */
    protected abstract CallTarget emptyStatement();

    /** What the libraries mean by a name. */
    protected abstract @Nullable Object builtin(String name);
}
