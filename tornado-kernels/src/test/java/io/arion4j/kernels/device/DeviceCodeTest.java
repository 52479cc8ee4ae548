package io.arion4j.kernels.device;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Keeps what breaks on a device out of every method that a stage can reach. */
class DeviceCodeTest {
    /** All that is exact on both back ends. PTX computes exp, log, sin and cos in single precision, and others do not compile. */
    private static final Set<String> SAFE_CALLS = Set.of(
            "java.lang.Math.abs(double)",
            "java.lang.Math.sqrt(double)",
            "java.lang.Math.min(double, double)",
            "java.lang.Math.max(double, double)",
            "java.lang.Math.min(int, int)",
            "java.lang.Math.max(int, int)");

    private static final class Offender {
        private static final double[] TABLE = {1};

        @SuppressWarnings("UnusedMethod") // It is only read, as byte code.
        static double kernel(double x) {
            return Math.exp(x) + TABLE[0] + new StringBuilder().length();
        }
    }

    @Test
    void stagesReachOnlyStaticMethodsAndExactArithmetic() {
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .importPackages("io.arion4j.kernels");
        List<JavaMethod> roots = new ArrayList<>();
        List.of(Stages.class, CutStages.class, PdlpStages.class)
                .forEach(stages -> roots.addAll(classes.get(stages).getMethods()));

        Set<JavaCodeUnit> reached = new LinkedHashSet<>();
        assertThat(offences(roots, reached)).isEmpty();
        assertThat(reached.stream().map(unit -> unit.getOwner().getSimpleName()))
                .contains("Lane", "SelfTest", "Envelope", "Exponential", "CutSweep", "PdlpCheck", "SafeBound");
    }

    @Test
    void theRuleCatchesCallsFieldsAndAllocation() {
        Set<JavaMethod> roots =
                new ClassFileImporter().importClass(Offender.class).getMethods();
        assertThat(String.join("\n", offences(roots, new LinkedHashSet<>())))
                .contains("Math.exp", "TABLE", "StringBuilder.<init>");
    }

    /** A static final primitive, which the device's compiler replaces by its value. */
    private static boolean isConstant(JavaFieldAccess access) {
        return access.getTarget()
                .resolveMember()
                .filter(field -> field.getRawType().isPrimitive()
                        && field.getModifiers().containsAll(Set.of(JavaModifier.STATIC, JavaModifier.FINAL)))
                .isPresent();
    }

    private static List<String> offences(Collection<JavaMethod> methods, Set<JavaCodeUnit> reached) {
        List<String> offences = new ArrayList<>();
        for (JavaMethod method : methods) {
            if (!reached.add(method)) {
                continue;
            }
            method.getFieldAccesses().stream()
                    .filter(access -> !isConstant(access))
                    .map(JavaFieldAccess::getDescription)
                    .forEach(offences::add);
            method.getConstructorCallsFromSelf().forEach(call -> offences.add(call.getDescription()));
            for (JavaMethodCall call : method.getMethodCallsFromSelf()) {
                List<JavaMethod> own = call.getTarget().resolveMember().stream()
                        .filter(target -> target.getOwner().getPackageName().startsWith("io.arion4j."))
                        .filter(target -> target.getModifiers().contains(JavaModifier.STATIC))
                        .toList();
                if (own.isEmpty() && !SAFE_CALLS.contains(call.getTarget().getFullName())) {
                    offences.add(call.getDescription());
                }
                offences.addAll(offences(own, reached));
            }
        }
        return offences;
    }
}
