package dev.windlass;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** Holds the table of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.windlass");

    private static final Map<String, List<String>> MAY_USE = Map.of(
            "model", List.of(),
            "uncertainty", List.of("model"),
            "solver", List.of("model"),
            "study", List.of("model", "uncertainty", "solver"),
            "exchange", List.of("model", "study"),
            "job", List.of("model", "study"),
            "api", List.of("model", "uncertainty", "study", "exchange", "job"),
            "internal.cli", List.of("model", "solver", "study", "exchange"),
            "database", List.of());

    @Test
    void packagesUseOnlyWhatTheTableAllows() {
        var layers = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .withOptionalLayers(true)
                .ensureAllClassesAreContainedInArchitectureIgnoring("dev.windlass");
        MAY_USE.keySet().forEach(name -> layers.layer(name).definedBy("dev.windlass." + name + ".."));
        var table = layers;
        for (var row : MAY_USE.entrySet()) {
            var layer = table.whereLayer(row.getKey());
            table = row.getValue().isEmpty()
                    ? layer.mayNotAccessAnyLayer()
                    : layer.mayOnlyAccessLayers(row.getValue().toArray(String[]::new));
        }
        table.check(CLASSES);
    }

    @Test
    void aStudyLeavesTheChoiceOfMethodToAuto() {
        noClasses()
                .that()
                .resideInAPackage("dev.windlass.study..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.windlass.solver.horizon..",
                        "dev.windlass.solver.period..",
                        "dev.windlass.solver.internal.general..",
                        "dev.windlass.solver.internal.commitment..",
                        "dev.windlass.solver.internal.linear..")
                .check(CLASSES);
    }

    @Test
    void onlyTheServiceKnowsSpringOrJpa() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.windlass", "dev.windlass.job..", "dev.windlass.api..", "dev.windlass.database..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "org.hibernate..")
                .check(CLASSES);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CLASSES.stream()
                        .map(type -> type.getPackage())
                        .filter(each -> !each.isAnnotatedWith(NullMarked.class))
                        .map(each -> each.getName())
                        .distinct())
                .isEmpty();
    }
}
