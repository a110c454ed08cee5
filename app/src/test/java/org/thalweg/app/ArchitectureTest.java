package org.thalweg.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thalweg.app.internal.batch.job.Worker;

/** The shape of the whole project. It is tested here because only this module sees all the others. */
class ArchitectureTest {
    private static final Map<String, Integer> FLOORS = Map.of(
            "linalg", 0, "mesh", 1, "physics", 2, "fem", 3, "fv", 3, "adapt", 3, "optimization", 4, "app", 5, "api", 6);

    private static final String API = "org.thalweg.api";

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.thalweg");

    @Test
    void everyClassBelongsToAModuleWithAFloor() {
        classes()
                .should()
                .resideInAnyPackage(
                        FLOORS.keySet().stream().map(ArchitectureTest::within).toArray(String[]::new))
                .check(PRODUCT);
    }

    @Test
    void aModuleUsesOnlyLowerFloors() {
        FLOORS.forEach((module, floor) -> noClasses()
                .that()
                .resideInAPackage(within(module))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(FLOORS.entrySet().stream()
                        .filter(other ->
                                other.getValue() >= floor && !other.getKey().equals(module))
                        .map(other -> within(other.getKey()))
                        .toArray(String[]::new))
                .check(PRODUCT));
    }

    @Test
    void adaptationKnowsNothingOfPhysics() {
        noClasses()
                .that()
                .resideInAPackage(within("adapt"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(within("physics"))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.thalweg.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void onlyProgramsTouchTheStandardStreams() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Main.class, Worker.class)
                .should(ACCESS_STANDARD_STREAMS)
                .check(PRODUCT);
    }

    @Test
    void nothingBelowTheAppReadsToml() {
        noClasses()
                .that()
                .resideOutsideOfPackage(within("app"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.tomlj..")
                .check(PRODUCT);
    }

    @Test
    void aRunNeedsNoCommandLine() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..app.internal.cli..", "..app.internal.meshtool")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(PRODUCT);
    }

    @Test
    void onlyMainAndTheApiArePromised() {
        classes()
                .that()
                .arePublic()
                .and()
                .doNotBelongToAnyOf(Main.class)
                .should()
                .resideInAnyPackage("..internal..", API)
                .check(PRODUCT);
    }

    @Test
    void theApiShowsOnlyItsOwnTypesAndThoseOfTheJdk() {
        var foreign = resideOutsideOfPackages(API, "java..").and(not(describe("primitive", JavaClass::isPrimitive)));
        classes()
                .that()
                .resideInAPackage(API)
                .and()
                .arePublic()
                .should(ArchCondition.from(describe(
                        "show no foreign type",
                        (JavaClass type) -> typesShownBy(type).noneMatch(foreign))))
                .check(PRODUCT);
    }

    /** Its supertypes, and all in the signatures of its visible members, type arguments included. */
    private static Stream<JavaClass> typesShownBy(JavaClass type) {
        Stream<JavaClass> inherited = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .flatMap(parent -> parent.getAllInvolvedRawTypes().stream());
        Stream<JavaClass> declared = type.getMembers().stream()
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .flatMap(member -> member.getAllInvolvedRawTypes().stream());
        return Stream.concat(inherited, declared);
    }

    private static String within(String module) {
        return "org.thalweg." + module + "..";
    }
}
