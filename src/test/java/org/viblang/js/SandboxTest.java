package org.viblang.js;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.viblang.Outcome;
import org.viblang.base.Monitor;
import org.viblang.base.VibException;
import org.viblang.lang.Program;
import org.viblang.model.Solver;
import org.viblang.syntax.Source;

/** Each limit of the sandbox, on files that the test makes. */
class SandboxTest {
    private static final String SECRET = "kept-from-scripts";

    @TempDir
    Path folder;

    private Outcome call(String body) throws IOException {
        return Outcome.ofScript(
                folder,
                "js fn f(path) \"\"\"\n" + body + "\n\"\"\"\nprint f(\""
                        + folder.toString().replace('\\', '/') + "\")\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Java",
                "java",
                "Packages",
                "Polyglot",
                "Graal",
                "load",
                "loadWithNewGlobal",
                "read",
                "readFully",
                "readline",
                "require",
                "process",
                "quit",
                "exit",
                "fetch",
                "XMLHttpRequest",
                "WebSocket",
                "Worker",
                "WebAssembly",
                "setTimeout",
                "performance",
                "Temporal",
                "Intl",
                "Atomics",
                "SharedArrayBuffer",
                "WeakRef",
                "console.time"
            })
    void noGlobalLeadsToFilesNetworkClockProcessesOrJava(String name) throws IOException {
        assertEquals(
                "undefined\n", call("return typeof " + name + ";").succeeded().out());
    }

    @Test
    void theClockSaysWhyItIsMissing() throws IOException {
        Outcome outcome = call("return Date.now();");
        assertEquals(3, outcome.exit());
        assertTrue(outcome.err().contains("main.vib:2:8") && outcome.err().contains("no clock"), outcome.err());
    }

    @Test
    void whatVibHandsOverShowsNoJavaMember() throws IOException {
        Outcome outcome = Outcome.ofScript(folder, """
                js fn members(s, f) \"""
                  let thrown;
                  try { s.omega; } catch (e) { thrown = e; }
                  return [s, f, thrown].map(x => typeof x.getClass + typeof x.class + typeof x.getStackTrace);
                \"""
                print all(members(solve(pencil { stiffness = [[-1]] }), sqrt) == "undefinedundefinedundefined")
                """);
        assertEquals("true\n", outcome.succeeded().out());
    }

    @Test
    void aRunningScriptCannotImportAFile() throws IOException {
        Files.writeString(folder.resolve("other.js"), "export const text = '" + SECRET + "';");
        Outcome outcome = Outcome.ofScript(
                folder, """
                js fn start(path) \""" import(path).then(m => got = m.text, e => got = "refused"); return 0; \"""
                js fn result() \""" return got; \"""
                print start("%s"), result()
                """.formatted(folder.resolve("other.js").toString().replace('\\', '/')));
        assertEquals("0 refused\n", outcome.succeeded().out());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "import data from './data.json' with { type: 'json' };",
                "import data from './data.txt';",
                "import data from 'node:fs';"
            })
    void aModuleImportsNothingButModules(String line) throws IOException {
        Files.writeString(folder.resolve("data.json"), "\"" + SECRET + "\"");
        Files.writeString(folder.resolve("data.txt"), "export default '" + SECRET + "';");
        Files.writeString(folder.resolve("a.js"), line + "\nexport const f = () => data;");
        Outcome outcome = Outcome.ofScript(folder, "import \"./a.js\"\nprint f()\n");
        assertEquals(2, outcome.exit(), outcome.err());
        assertFalse((outcome.out() + outcome.err()).contains(SECRET));
    }

    @Test
    void aModuleCannotBeFetchedFromAServer() throws IOException {
        try (java.net.ServerSocket server =
                new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
            String address =
                    "http://" + server.getInetAddress().getHostAddress() + ":" + server.getLocalPort() + "/b.js";
            Files.writeString(folder.resolve("a.js"), "export { f } from '" + address + "';");
            assertEquals(
                    2,
                    Outcome.ofScript(folder, "import \"./a.js\"\n", "--js-timeout", "5")
                            .exit());
            server.setSoTimeout(1);
            assertThrows(java.net.SocketTimeoutException.class, server::accept, "nobody has connected");
        }
    }

    @Test
    void globalStateGivesTheSameBytesOnAnyThreadCount() throws IOException {
        Files.writeString(
                folder.resolve("walk.js"),
                "let place = Math.random();\nexport const step = () => place += Math.random();");
        String script = """
                import "./walk.js"
                js distribution drifting() \""" return globalThis.last = (globalThis.last ?? 1) + Math.random(); \"""
                experiment e {
                  system = chain { sites = 3; mass ~ drifting(); spring = 1 }
                  samples = 40
                  observe all = record(sample.omega + step() + step())
                }
                """;
        List<String> tables = new ArrayList<>();
        for (String threads : List.of("1", "3")) {
            Outcome.ofScript(folder, script, "--threads", threads, "--fresh").succeeded();
            tables.add(Files.readString(folder.resolve("out/e/all.csv")));
        }
        assertEquals(121, tables.get(0).lines().count());
        assertEquals(tables.get(0), tables.get(1));
    }

    @Test
    void anEndlessLoopMeetsTheTimeLimitWhichNoCatchStops() throws IOException {
        Outcome outcome = Outcome.ofScript(
                folder,
                "js fn f() \"\"\" for (;;) { try { for (;;) {} } catch (e) {} } \"\"\"\nprint f()",
                "--js-timeout",
                "1");
        assertEquals(3, outcome.exit());
        assertTrue(
                outcome.err().contains("ran for more than 1 s") && outcome.err().contains("--js-timeout"),
                outcome.err());
    }

    @Test
    void aRequestToStopEndsAnEndlessLoop() {
        Program program = Program.of(
                Source.typed("loop", "js fn f() \"\"\" for (;;) {} \"\"\"\nparam x = f()"),
                Map.of(),
                new GraalJavaScript(1e6));
        Thread[] asker = new Thread[1];
        Monitor stopOnceLooping = new Monitor() {
            /** Only the watchdog asks from another thread than the first asker, and only during a call. */
            @Override
            public synchronized boolean stopRequested() {
                asker[0] = asker[0] == null ? Thread.currentThread() : asker[0];
                stopped |= !asker[0].equals(Thread.currentThread());
                return stopped;
            }

            private boolean stopped;
        };
        VibException stop = assertThrows(
                VibException.class,
                () -> stopOnceLooping.during(() -> {
                    program.experiments(Solver.AUTO, plan -> {});
                    return program;
                }));
        assertEquals(VibException.Kind.INTERRUPTED, stop.kind());
    }

    @Test
    void aRecursionThatNeverReturnsMeetsTheTimeLimit() throws IOException {
        Outcome outcome = Outcome.ofScript(folder, """
                js fn f() \"""
                  const g = n => { if (n == 0) throw 0; try { g(n - 1); } catch (e) { g(n - 1); } };
                  g(100);
                \"""
                print f()
                """, "--js-timeout", "0.3");
        assertTrue(outcome.err().contains("ran for more than 0.3 s"), outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"catch (e) { return 0; }", "catch (e) { return g(); } finally { g(); }"})
    void noCatchHidesOrRepeatsEndlessRecursion(String handler) throws IOException {
        Outcome outcome = call("const g = () => { try { return g(); } " + handler + " }; return g();");
        assertEquals(3, outcome.exit());
        assertTrue(outcome.err().contains("nested too deeply: the limit is 100000"), outcome.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"try { return h(1); } catch (e) { return 0; }", "try { h(1); } catch (e) { h(1); }"})
    void endlessRecursionThroughVibStops(String body) throws IOException {
        Outcome outcome = Outcome.ofScript(folder, "js fn f(h) \"\"\" " + body + " \"\"\"\nfn v(x) = f(v)\nprint v(1)");
        assertEquals(3, outcome.exit());
        assertTrue(outcome.err().contains("call each other too deeply"), outcome.err());
    }

    @Test
    void deepRecursionWorksAndASuspendedGeneratorDoesNotCount() throws IOException {
        Outcome outcome = call("""
                function* ones() { for (let i = 0; i < 2000; i++) yield 1; }
                const depth = n => n == 0 ? 0 : 1 + depth(n - 1);
                return [...ones()].length + depth(20000);""");
        assertEquals("22000\n", outcome.succeeded().out());
    }
}
