package org.viblang.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ServerTest {
    /** In the tables below, ¶ is a line end and § an experiment that is still open. */
    private static final String EXPERIMENT = """
            experiment e {
              sweep q in [1]
              system = chain { sites = 2; mass = 1; spring = 1; let extra = 1 }
              observe d = histogram(sample.omega)
            """;

    @TempDir
    Path folder;

    private Editor editor;
    private String uri;

    @BeforeEach
    void connect() throws Exception {
        uri = folder.resolve("my script.vib").toUri().toString();
        editor = new Editor().open(uri, "");
    }

    @AfterEach
    void leave() throws IOException {
        editor.close();
    }

    private Editor type(String row) {
        return editor.type(row.replace("¶", "\n").replace("§", EXPERIMENT));
    }

    private static Range range(int line, int start, int end) {
        return new Range(new Position(line, start), new Position(line, end));
    }

    @Test
    void diagnosticsFollowTheTypingInUtf16WithCrlf() throws Exception {
        Diagnostic error = editor.type("let a = 1\r\nprint \"😀\", sqrtt(a)\r\n")
                .diagnostics()
                .get(0);
        assertEquals(range(1, 12, 17), error.getRange());
        assertEquals("unknown name 'sqrtt'\nhint: did you mean 'sqrt'?", error.getMessage());
        assertEquals(List.of(), editor.type("print 1\r\n").diagnostics());
        assertEquals(
                range(0, 6, 7), editor.type("print (1").diagnostics().get(0).getRange());
        editor.server.getTextDocumentService().didClose(new DidCloseTextDocumentParams(editor.document));
        assertEquals(List.of(), editor.diagnostics());
    }

    @ParameterizedTest
    @ValueSource(strings = {"let b = oops", "let b = ("})
    void anErrorInAnImportShowsAtItsLineUntilItIsMended(String faulty) throws Exception {
        Files.writeString(folder.resolve("a.vib"), "import \"./b.vib\"");
        Path inner = Files.writeString(folder.resolve("b.vib"), faulty);
        Diagnostic error =
                type("import \"std/laws\"¶import \"./a.vib\"").diagnostics().get(0);
        assertEquals(range(1, 7, 16), error.getRange());
        assertTrue(error.getMessage().contains("b.vib:1:9"), error.getMessage());
        assertEquals(
                inner.toUri().toString(),
                error.getRelatedInformation().get(0).getLocation().getUri());
        Files.writeString(inner, "let b = 1");
        editor.server.getTextDocumentService().didSave(new DidSaveTextDocumentParams(editor.document));
        assertEquals(List.of(), editor.diagnostics());
    }

    @Test
    void endlessJavaScriptIsAnError() throws Exception {
        Files.writeString(folder.resolve("a.js"), "while (true) {}\nexport function f() {}");
        Diagnostic error = type("import \"./a.js\"").diagnostics().get(0);
        assertEquals(range(0, 7, 15), error.getRange());
        assertTrue(error.getMessage().contains("3 s"), error.getMessage());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "let a = 1¶print ‸¶let b = 2|a sqrt pi semicircle pendulum|b histogram _semicircle sample",
                "let own = ‸|sqrt|own",
                "fn f(x) = x¶fn g(y) = 2 * (‸|y f g|x",
                "print [‸ for item in [1]]|item|let",
                "let a = sqrt(1,¶let b = ¶let c = 1 +¶param d = 2¶print ‸|a b c d|let",
                "let a = \"open¶print if a > 1 then max(‸|a|let",
                "fn f(x) {¶  let y = x¶  return [1, ‸¶}¶print 1|x y|let",
                "§  observe w = average(sample.‸|omega2 mass extra|sqrt",
                "§  let v = if sum(sample.om‸¶}|omega extra|sqrt",
                "§  let v = ‸|sample q system|d",
                "§}¶print e.‸|d|omega",
                "§}¶plot p {¶ x_label = ¶ show e.d.‸|q density stderr|omega",
                "fn f(s) = s.‸|omega|sqrt",
                "§  ‸|samples seed observe sweep let|system show sqrt",
                "§  observe x = ‸|average histogram record|sqrt",
                "§  observe x = histogram(1, bins: 3, ‸|range: scale: q|bins: v:",
                "§  observe x = histogram(1, scale: \"‸\")|linear log|sqrt",
                "let s = pendulum { segments = 2; ‸|length gravity let|segments sites",
                "let s = chain {¶ ends = \"fi‸¶}|free fixed-free|sqrt",
                "let s = wishart { field = ‸ }|\"real\" sqrt|real:",
                "plot p {¶ show 1, ‸|label: style:|what:",
                "plot p {¶ show 1, style: \"‸|dashed steps|log",
                "plot p { inset { ‸|x_range|title",
                "fn f(x, by = 2) = x¶print f(1, ‸)|by:|x:",
                "print ginibre(2, 1, \"‸|real complex|sqrt",
                "import \"std/‸|std/laws std/thermo|sqrt",
                "exp‸|experiment import write|observe return"
            })
    void completes(String text, String offered, String withheld) throws Exception {
        List<String> labels =
                type(text).completions().stream().map(CompletionItem::getLabel).toList();
        assertTrue(labels.containsAll(List.of(offered.split(" "))), labels.toString());
        assertTrue(Collections.disjoint(labels, List.of(withheld.split(" "))), labels.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "print 1 # s‸",
                "print \"s‸\"",
                "print \"s\"‸",
                "print 1.‸",
                "let ‸",
                "js fn f() \"\"\"¶ M.‸¶\"\"\""
            })
    void offersNothingWhereNoNameFits(String text) throws Exception {
        assertEquals(List.of(), type(text).completions());
    }

    @Test
    void aLibraryNameBringsItsImport() throws Exception {
        CompletionItem item = editor.type("# Head.\r\nprint semi‸").completions().stream()
                .filter(offer -> offer.getLabel().equals("semicircle"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                new TextEdit(range(1, 6, 10), "semicircle"), item.getTextEdit().getLeft());
        assertEquals(List.of(new TextEdit(range(1, 0, 0), "import \"std/laws\"\r\n")), item.getAdditionalTextEdits());
    }

    @Test
    void answersAnywhereInDamagedText() throws Exception {
        String script = "import \"std/laws\"\nfn f(x, k = 2) = [y for y in x if y > k]  # 😀\n" + EXPERIMENT
                + "}\nplot p { show e.d, style: \"line\"; inset { x_range = [0, 1] } }\n";
        Random random = new Random(11);
        for (int i = 0; i < 100; i++) {
            int cut = random.nextInt(script.length());
            String text = script.substring(0, cut) + "‸"
                    + script.substring(Math.min(script.length(), cut + random.nextInt(40)));
            editor.type(text);
            List<String> labels =
                    editor.completions().stream().map(CompletionItem::getLabel).toList();
            assertEquals(labels.stream().distinct().toList(), labels, text);
            assertFalse(editor.hover().isBlank(), text);
            assertTrue(editor.definitions().size() <= 1, text);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "print so‸lve(1)|solve(system, seed: 0, index: 0)",
                "print solve(1, se‸ed: 2)|solve(system, seed: 0, index: 0)",
                "let a = 1¶# Twice as much.¶fn sqrt(x) = 2 * x¶print (¶print sqrt‸(1)|Twice as much.",
                "import \"std/laws\"¶print ‸semicircle()|Wigner's semicircle",
                "import \"std/la‸ws\"|Limiting spectra",
                "let s = chain { si‸tes = 2 }|The number of masses.",
                "let s = ch‸ain { sites = 2 }|Masses in a row",
                "§ observe a = av‸erage(1)|The ensemble mean",
                "§ observe a = average(sample.om‸ega2) }|squared frequencies",
                "§}¶print e.d‸|q, lo, hi",
                "pa‸ram n = 1|--set",
                "print 1 # sq‸rt|nothing"
            })
    void explains(String text, String expected) throws Exception {
        String hover = type(text).hover();
        assertTrue(hover.contains(expected), hover);
    }

    @Test
    void findsDefinitionsHereAndInImports() throws Exception {
        assertEquals(
                List.of(new Location(uri, range(1, 5, 6))),
                type("let x = 1¶fn f(x) = ‸x¶print (").definitions());
        assertEquals(
                List.of(new Location(uri, range(3, 10, 11))),
                type("§}¶print e.‸d").definitions());
        String other = Files.writeString(folder.resolve("a.vib"), "\nlet far = 1")
                .toUri()
                .toString();
        assertEquals(
                List.of(new Location(other, range(1, 4, 7))),
                type("import \"./a.vib\"¶print f‸ar").definitions());
        assertEquals(
                List.of(new Location(other, range(0, 0, 0))),
                type("import \"./a‸.vib\"").definitions());
        assertEquals(List.of(), type("print sq‸rt(1)").definitions());
    }

    @Test
    void opensTheStandardLibraryAndClearsItAway() throws Exception {
        Location found =
                type("import \"std/laws\"¶print semi‸circle()").definitions().get(0);
        Path copy = Path.of(URI.create(found.getUri()));
        Position start = found.getRange().getStart();
        assertTrue(Files.readAllLines(copy).get(start.getLine()).startsWith("semicircle(", start.getCharacter()));
        assertEquals(
                List.of(), editor.open(found.getUri(), Files.readString(copy)).diagnostics());
        Editor.await(editor.server.shutdown());
        assertFalse(Files.exists(copy.getParent()));
    }

    @Test
    void formatsAnUnsavedDocumentAndKeepsCrlf() throws Exception {
        editor.open("untitled:1", "let a=1\r\nprint  a");
        var request = new DocumentFormattingParams(editor.document, new FormattingOptions(8, false));
        assertEquals(
                List.of(new TextEdit(new Range(new Position(0, 0), new Position(1, 8)), "let a = 1\r\nprint a\r\n")),
                Editor.await(editor.server.getTextDocumentService().formatting(request)));
        editor.type("print  (");
        assertEquals(
                List.of(), Editor.await(editor.server.getTextDocumentService().formatting(request)));
    }

    @Test
    void refusesInWordsWhatItDoesNotOffer() {
        var answer = editor.server.getTextDocumentService().documentSymbol(new DocumentSymbolParams(editor.document));
        Throwable refusal = assertThrows(ExecutionException.class, () -> Editor.await(answer));
        assertEquals("vib does not offer this", refusal.getCause().getMessage());
    }

    @Test
    void exitsWithZeroAfterAShutdown() throws Exception {
        type("print ‸");
        Editor.await(editor.server.shutdown());
        assertThrows(ExecutionException.class, editor::completions);
        editor.server.exit();
        assertEquals(0, Editor.await(editor.exitCode));
    }

    @Test
    void exitsWithOneWhenTheEditorVanishes() throws Exception {
        editor.close();
        assertEquals(1, Editor.await(editor.exitCode));
    }
}
