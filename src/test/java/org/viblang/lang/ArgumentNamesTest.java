package org.viblang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.viblang.lang.block.BlockKinds;
import org.viblang.lang.builtin.Builtins;
import org.viblang.lang.builtin.declaration.Builtin;

/**
 * Each name that a built-in reads, on any branch, is in its signature. In the source, a name is the string in {@code
 * a.number("x")} or {@code helper(a, "x")}, where the Arguments are called {@code a}, {@code arguments} or
 * {@code show}.
 */
class ArgumentNamesTest {
    private static final Set<String> ARGUMENTS = Set.of("a", "arguments", "show");

    /** The names that a declaration or a method reads, and the methods that it calls, as Class.method. */
    private record Code(Set<String> reads, Set<String> calls) {
        Code() {
            this(new HashSet<>(), new HashSet<>());
        }
    }

    private final Map<String, Code> declarations = new TreeMap<>();
    private final Map<String, Code> methods = new HashMap<>();

    private void read(String folder) throws IOException {
        var compiler = ToolProvider.getSystemJavaCompiler();
        try (var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
                var paths = Files.walk(Path.of("src/main/java/org/viblang/lang", folder))) {
            var sources = files.getJavaFileObjectsFromPaths(
                    paths.filter(path -> path.toString().endsWith(".java")).toList());
            for (var unit : ((JavacTask) compiler.getTask(null, files, null, null, null, sources)).parse()) {
                String file =
                        Path.of(unit.getSourceFile().getName()).getFileName().toString();
                new Reader(file.replace(".java", "")).scan(unit, new Code());
            }
        }
    }

    @Test
    void showReadsOnlyWhatItDeclares() throws IOException {
        read("figure");
        Set<String> reads = new HashSet<>();
        methods.values().forEach(code -> reads.addAll(code.reads()));
        assertTrue(reads.contains("what"));
        reads.removeAll(BlockKinds.SHOW.names());
        assertEquals(Set.of(), reads);
    }

    @Test
    void builtinsReadOnlyWhatTheyDeclare() throws IOException {
        read("builtin");
        List<String> faults = new ArrayList<>();
        for (Builtin builtin : Builtins.functions().values()) {
            Code code = declarations.get(builtin.name());
            if (code == null) {
                faults.add(builtin.name() + " has no signature that is one string in lang/builtin");
                continue;
            }
            Set<String> reads = reads(code, new HashSet<>());
            reads.removeAll(builtin.signature().names());
            reads.forEach(name -> faults.add(builtin.signature() + " reads '" + name + "'"));
        }
        assertEquals(List.of(), faults);
    }

    private Set<String> reads(Code code, Set<String> seen) {
        Set<String> reads = new HashSet<>(code.reads());
        for (String call : code.calls()) {
            if (methods.containsKey(call) && seen.add(call)) {
                reads.addAll(reads(methods.get(call), seen));
            }
        }
        return reads;
    }

    private final class Reader extends TreeScanner<Void, Code> {
        private final String owner;

        Reader(String owner) {
            this.owner = owner;
        }

        @Override
        public Void visitMethod(MethodTree method, Code outer) {
            return super.visitMethod(
                    method, methods.computeIfAbsent(owner + "." + method.getName(), key -> new Code()));
        }

        @Override
        public Void visitMemberReference(MemberReferenceTree reference, Code code) {
            code.calls().add(reference.getQualifierExpression() + "." + reference.getName());
            return null;
        }

        @Override
        public Void visitMethodInvocation(MethodInvocationTree call, Code outer) {
            Code code = outer;
            String callee = call.getMethodSelect().toString();
            String before = callee.replaceFirst("\\.\\w+$", "");
            for (ExpressionTree argument : call.getArguments()) {
                if (argument instanceof LiteralTree literal && literal.getValue() instanceof String text) {
                    if (ARGUMENTS.contains(before)) {
                        code.reads().add(text);
                    } else if (text.matches("\\w+\\(.*\\)")) {
                        code = declarations.computeIfAbsent(text.substring(0, text.indexOf('(')), key -> new Code());
                    }
                }
                before = argument instanceof IdentifierTree ? argument.toString() : "";
            }
            code.calls().add(callee.contains(".") ? callee : owner + "." + callee);
            return super.visitMethodInvocation(call, code);
        }
    }
}
