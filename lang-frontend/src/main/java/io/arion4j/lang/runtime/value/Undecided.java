package io.arion4j.lang.runtime.value;

import org.jspecify.annotations.Nullable;

/** One of two values that are not numbers, chosen by a decision variable. It may be dropped, but not used. */
public final class Undecided implements JuliaObject {
    private static JuliaError used() {
        return JuliaError.symbolicBranch("a value that is not a number");
    }

    @Override
    public Type type() {
        throw used();
    }

    @Override
    public String show() {
        throw used();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        throw used();
    }

    @Override
    public int hashCode() {
        throw used();
    }
}
