package io.arion4j.lang.builtins.base;

import io.arion4j.lang.context.ArionContext;
import io.arion4j.lang.runtime.value.Arguments;
import io.arion4j.lang.runtime.value.Callable;
import io.arion4j.lang.runtime.value.Singleton;
import java.util.function.Consumer;

/** Functions that change something. */
public final class Effects {
    private Effects() {}

    /** A function that is called for its effect. */
    public static Callable procedure(Consumer<Arguments> effect) {
        return a -> {
            ArionContext.get().requireDecided("this effect");
            effect.accept(a);
            return Singleton.NOTHING;
        };
    }
}
