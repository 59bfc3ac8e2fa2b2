package org.viblang.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** A real client, joined to a server by pipes. A ‸ in the text that it types is the cursor. */
final class Editor implements LanguageClient, AutoCloseable {
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final Pipe requests = Pipe.open();
    private final Pipe answers = Pipe.open();
    final Future<Integer> exitCode;
    final LanguageServer server;
    TextDocumentIdentifier document;
    private Position cursor;
    private int version;

    Editor() throws Exception {
        exitCode = threads.submit(() ->
                Server.serve(Channels.newInputStream(requests.source()), Channels.newOutputStream(answers.sink())));
        var launcher = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(answers.source()),
                Channels.newOutputStream(requests.sink()),
                threads,
                UnaryOperator.identity());
        var unused = launcher.startListening();
        server = launcher.getRemoteProxy();
        InitializeParams hello = new InitializeParams();
        hello.setCapabilities(new ClientCapabilities());
        assertEquals("vib", await(server.initialize(hello)).getServerInfo().getName());
    }

    static <T> T await(Future<T> answer) throws Exception {
        return answer.get(60, TimeUnit.SECONDS);
    }

    Editor open(String uri, String text) {
        document = new TextDocumentIdentifier(uri);
        server.getTextDocumentService()
                .didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, "vib", ++version, text)));
        return this;
    }

    Editor type(String text) {
        String[] above = text.substring(0, Math.max(0, text.indexOf('‸'))).split("\n", -1);
        cursor = new Position(above.length - 1, above[above.length - 1].length());
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(document.getUri(), ++version),
                        List.of(new TextDocumentContentChangeEvent(text.replace("‸", "")))));
        return this;
    }

    /** The next that are published for the present version, or for no version. */
    List<Diagnostic> diagnostics() throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = published.poll(60, TimeUnit.SECONDS);
            assertNotNull(next, "no diagnostics came");
            if (next.getVersion() == null || next.getVersion() == version) {
                return next.getDiagnostics();
            }
        }
    }

    List<CompletionItem> completions() throws Exception {
        return await(server.getTextDocumentService().completion(new CompletionParams(document, cursor)))
                .getLeft();
    }

    String hover() throws Exception {
        Hover hover = await(server.getTextDocumentService().hover(new HoverParams(document, cursor)));
        return hover == null ? "nothing" : hover.getContents().getRight().getValue();
    }

    List<? extends Location> definitions() throws Exception {
        return await(server.getTextDocumentService().definition(new DefinitionParams(document, cursor)))
                .getLeft();
    }

    /** Goes away without a word. */
    @Override
    public void close() throws IOException {
        requests.sink().close();
        assertTimeoutPreemptively(Duration.ofSeconds(60), () -> exitCode.get());
        answers.sink().close();
        threads.shutdown();
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public void logMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return new CompletableFuture<>();
    }
}
