package org.viblang.lang;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.viblang.Outcome;

/** Scripts and modules as editors save them give the same result as clean ones. */
class SavedFormsTest {
    private static final String SCRIPT = """
            # Größe
            import "./m.js"
            js fn twice(x) \"""
              return 2 * x; // é
            \"""
            let µ =
            \t[1, 2]\s\s
            print twice(3), word(), µ, "Å"
            """;
    private static final String MODULE = "// Größe\nexport function word() {\n  return 'café';\n}\n";

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,LF",
        "UTF-8,true,CRLF",
        "UTF-8,false,CR",
        "UTF-16LE,true,CRLF",
        "UTF-16BE,true,LF",
        "UTF-16LE,false,LF",
        "windows-1252,false,CRLF"
    })
    void giveTheSameResult(String encoding, boolean mark, String lineEnd, @TempDir Path folder) throws IOException {
        String end = lineEnd.replace("CR", "\r").replace("LF", "\n");
        Function<String, byte[]> save =
                text -> ((mark ? "\uFEFF" : "") + text.replace("\n", end)).getBytes(Charset.forName(encoding));
        Files.write(folder.resolve("m.js"), save.apply(MODULE));
        Path script = Files.write(folder.resolve("main.vib"), save.apply(SCRIPT));

        assertEquals(
                "6 café [1, 2] Å\n",
                Outcome.of("run", script, "--out", folder.resolve("out"))
                        .succeeded()
                        .out());
    }
}
