package io.arion4j.kernels.parallel;

/**
 * Access to the Vector API, which lives in an incubator module that a JVM does not load unasked.
 *
 * <p>An application asks with {@code --add-modules jdk.incubator.vector}. That prints a warning, and turns off the
 * archived module graph and most of the AOT cache with it. So the launcher passes {@code --add-exports
 * java.base/jdk.internal.module=ALL-UNNAMED} instead, and the module is loaded here on first need, by the call that the
 * JDK uses for its own agents. The vector intrinsics are the same either way.
 */
public final class VectorModule {
    private static final String NAME = "jdk.incubator.vector";
    private static volatile boolean mayLoad = true;

    /** Decided at the first question. */
    private static final class Answer {
        static final boolean AVAILABLE = ModuleLayer.boot().findModule(NAME).isPresent() || (mayLoad && load());
    }

    private VectorModule() {}

    /** For the run that records an AOT cache, which cannot hold the classes of a module that was loaded late. */
    public static void neverLoad() {
        mayLoad = false;
    }

    /** Whether SIMD code can run. Ask before touching any class that names a vector type. */
    public static boolean isAvailable() {
        return Answer.AVAILABLE;
    }

    private static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
