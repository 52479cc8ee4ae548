package io.arion4j.kernels.tornado;

import io.arion4j.kernels.device.DeviceException;
import java.lang.management.ManagementFactory;
import java.util.List;

/** The settings without which TornadoVM computes wrong bounds, or runs a kernel on the JVM in silence. */
final class SafeSettings {
    private static final String OPTIONS = "uk.ac.manchester.tornado.runtime.common.TornadoOptions";

    /** A system property, the value that it must have, and the field into which TornadoVM reads it when it starts. */
    private record Setting(String property, String value, String field) {}

    private static final List<Setting> SETTINGS = List.of(
            new Setting("tornado.enable.nativeFunctions", "false", "ENABLE_NATIVE_FUNCTION"),
            new Setting("tornado.enable.fastMathOptimizations", "false", "FAST_MATH_OPTIMIZATIONS"),
            new Setting("tornado.enable.mathOptimizations", "false", "MATH_OPTIMIZATIONS"),
            new Setting("tornado.enable.fma", "false", "ENABLE_FMA"),
            new Setting("tornado.opencl.compiler.flags", "-w", "DEFAULT_OPENCL_COMPILER_FLAGS"),
            new Setting("tornado.recover.bailout", "false", "RECOVER_BAILOUT"),
            // Without it, no kernel may call a method of more than 600 nodes.
            new Setting("tornado.compiler.fullInlining", "true", "FULL_INLINING"));

    /** Without it Graal gives up on inlining a large kernel, and TornadoVM hangs. Graal reads only the command line. */
    private static final String INLINING_FLAG = "-Djdk.graal.MethodInlineBailoutLimit=0";

    private SafeSettings() {}

    /** Sets what the user has not, and refuses if TornadoVM was told otherwise or has started without them. */
    static void apply() {
        if (!ManagementFactory.getRuntimeMXBean().getInputArguments().contains(INLINING_FLAG)) {
            throw new DeviceException(
                    "TornadoVM cannot compile the kernels unless the JVM starts with " + INLINING_FLAG);
        }
        for (Setting setting : SETTINGS) {
            System.getProperties().putIfAbsent(setting.property(), setting.value());
        }
        for (Setting setting : SETTINGS) {
            String actual = inEffect(setting);
            if (!actual.equals(setting.value())) {
                throw new DeviceException("TornadoVM runs with " + setting.property() + "=" + actual
                        + ", which is not safe for proving bounds: start the JVM with -D" + setting.property() + "="
                        + setting.value());
            }
        }
    }

    private static String inEffect(Setting setting) {
        try {
            return String.valueOf(
                    Class.forName(OPTIONS).getField(setting.field()).get(null));
        } catch (ReflectiveOperationException e) {
            throw new DeviceException("this TornadoVM has no setting " + setting.property() + ": use version 5.2.0");
        }
    }
}
