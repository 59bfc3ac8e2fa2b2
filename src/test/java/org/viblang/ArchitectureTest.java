package org.viblang;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.viblang");

    private static final List<String> LOWEST_FIRST = List.of(
            "base",
            "numerics",
            "linalg",
            "probability",
            "model",
            "table",
            "ensemble",
            "syntax",
            "data",
            "store",
            "plot",
            "lang",
            "js",
            "lsp",
            "cli");

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.viblang." + name + "..").toArray(String[]::new);
    }

    @Test
    void aPackageUsesOnlyThoseBelowIt() {
        for (int i = 1; i < LOWEST_FIRST.size(); i++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LOWEST_FIRST.subList(0, i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LOWEST_FIRST.subList(i, LOWEST_FIRST.size())))
                    .check(PRODUCT);
        }
    }

    @Test
    void noTwoPackagesUseEachOther() {
        slices().matching("org.viblang.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void aNameMeansOneThing() {
        Set<String> seen = new HashSet<>();
        List<String> repeated = PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !seen.add(name) && !name.equals("package-info"))
                .toList();
        assertEquals(List.of(), repeated);
    }

    @Test
    void supportedTypesExposeOnlySupportedTypes() throws IOException {
        Set<String> supported = supportedTypes();
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : PRODUCT) {
            if (supported.contains(outermost(type)) && isVisible(type)) {
                Stream.<JavaType>concat(
                                Stream.concat(type.getRawSuperclass().stream(), type.getInterfaces().stream()),
                                type.getMembers().stream()
                                        .filter(ArchitectureTest::isVisible)
                                        .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
                        .map(used -> outermost(used.toErasure().getBaseComponentType()))
                        .filter(name -> name.startsWith("org.viblang.") && !supported.contains(name))
                        .forEach(name -> leaks.add(type.getName() + " exposes " + name));
            }
        }
        assertEquals(List.of(), leaks);
    }

    /** The rows of the table in docs/java.md name a package, and then its types. */
    private static Set<String> supportedTypes() throws IOException {
        Set<String> types = new HashSet<>();
        for (String row : Files.readAllLines(Path.of("docs/java.md"))) {
            if (row.startsWith("| `org.viblang.")) {
                String prefix = row.split("`", -1)[1] + ".";
                Pattern.compile("`([A-Z]\\w+)`").matcher(row).results().forEach(m -> types.add(prefix + m.group(1)));
            }
        }
        assertTrue(types.contains("org.viblang.model.Sample"));
        return types;
    }

    private static String outermost(JavaClass type) {
        return type.getName().replaceFirst("\\$.*", "");
    }

    private static boolean isVisible(HasModifiers declared) {
        return declared.getModifiers().contains(JavaModifier.PUBLIC)
                || declared.getModifiers().contains(JavaModifier.PROTECTED);
    }

    @ParameterizedTest
    @CsvSource({
        "jdk.incubator.vector.., linalg",
        "org.apache.commons.math3.., numerics",
        "org.apache.commons.rng.., probability",
        "org.antlr.., syntax",
        "org.apache.commons.csv.., data store",
        "org.apache.commons.compress.., data",
        "org.dhatim.., data",
        "us.hebi.., data",
        "com.fasterxml.jackson.databind.., data store",
        "org.jfree.., plot",
        "org.apache.batik.., plot",
        "org.apache.pdfbox.., plot",
        "org.apache.fontbox.., plot",
        "org.graalvm.., js",
        "com.oracle.truffle.., js",
        "picocli.., cli",
        "org.jline.., cli",
        "org.eclipse.lsp4j.., lsp"
    })
    void eachLibraryHasItsOwnUsers(String library, String users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of(users.split(" "))))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    /** The launcher finds kernels by their names, and has the methods of LaneOps inlined. */
    @Test
    void onlyKernelsComputeWithVectors() {
        List<String> others = PRODUCT.stream()
                .filter(type -> !type.getName().equals("org.viblang.linalg.simd.LaneOps"))
                .flatMap(type -> type.getMethods().stream())
                .filter(method -> !method.getName().endsWith("InLanes"))
                .filter(method -> method.getMethodCallsFromSelf().stream()
                        .anyMatch(call -> call.getTargetOwner().getPackageName().equals("jdk.incubator.vector")))
                .map(JavaMethod::getFullName)
                .toList();
        assertEquals(List.of(), others);
    }

    @Test
    void resultsNeverPassThroughMachineDependentMath() {
        Set<String> loose = Set.of(
                "exp", "expm1", "log", "log1p", "log10", "pow", "sin", "cos", "tan", "asin", "acos", "atan", "atan2",
                "sinh", "cosh", "tanh", "cbrt", "hypot", "random");
        DescribedPredicate<JavaMethodCall> looseMath = DescribedPredicate.describe(
                "a function of Math whose last bit is not specified",
                call -> call.getTargetOwner().isEquivalentTo(Math.class) && loose.contains(call.getName()));
        noClasses()
                .that()
                .resideOutsideOfPackage("org.viblang.plot..")
                .should()
                .callMethodWhere(looseMath)
                .check(PRODUCT);
    }
}
