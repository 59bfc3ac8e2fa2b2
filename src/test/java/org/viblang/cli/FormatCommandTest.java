package org.viblang.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.Outcome;

class FormatCommandTest {
    @TempDir
    Path folder;

    @Test
    void theShippedScriptsAreFormatted() {
        Outcome outcome = Outcome.of("fmt", "--check", "scripts", "stdlib");
        assertEquals(0, outcome.exit(), "run ./vib fmt scripts stdlib\n" + outcome.out() + outcome.err());
    }

    @Test
    void checkListsChangesAndMakesNone() throws IOException {
        Path file = Files.writeString(folder.resolve("a.vib"), "print 1+2");
        Files.writeString(folder.resolve("notes.txt"), "not a script (");
        Files.writeString(Files.createDirectory(folder.resolve(".hidden")).resolve("b.vib"), "print 1+2");
        assertEquals(new Outcome(1, file + System.lineSeparator(), ""), Outcome.of("fmt", "--check", folder));
        assertEquals("print 1+2", Files.readString(file));
        Outcome.of("fmt", folder).succeeded();
        assertEquals(new Outcome(0, "", ""), Outcome.of("fmt", "--check", folder));
    }

    @Test
    void badFilesAreLeftAloneAndTheRestFormatted() throws IOException {
        Path broken = Files.writeString(folder.resolve("a.vib"), "print (1+2");
        Path latin = Files.writeString(folder.resolve("b.vib"), "print 1+2 # é", StandardCharsets.ISO_8859_1);
        Path good = Files.writeString(folder.resolve("c.vib"), "print 1+2");
        Outcome outcome = Outcome.of("fmt", folder.resolve("missing.vib"), folder);
        assertEquals(2, outcome.exit());
        for (String part : List.of("missing.vib", "a.vib:1:7: error", "b.vib is not UTF-8")) {
            assertTrue(outcome.err().contains(part), outcome.err());
        }
        assertEquals("print (1+2", Files.readString(broken));
        assertEquals("print 1+2 # é", Files.readString(latin, StandardCharsets.ISO_8859_1));
        assertEquals("print 1 + 2\n", Files.readString(good));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsLinksPermissionsLineEndsAndTheByteOrderMark() throws IOException {
        Path file = Files.writeString(folder.resolve("a.vib"), "\uFEFFlet ω=1\r\nprint  ω\r\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.vib"), file.getFileName());
        Outcome.of("fmt", link).succeeded();
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("\uFEFFlet ω = 1\r\nprint ω\r\n", Files.readString(file));
        assertEquals("rwxrw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }
}
