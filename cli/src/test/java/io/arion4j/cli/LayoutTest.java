package io.arion4j.cli;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class LayoutTest {
    @Test
    void noPackagesDependOnEachOther() {
        JavaClasses product = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                .withImportOption(location -> !location.contains("/math3/"))
                .importPackages("io.arion4j");

        assertThat(product.containPackage("io.arion4j.kernels.tape")).isTrue();
        slices().matching("io.(**)").should().beFreeOfCycles().check(product);
    }
}
