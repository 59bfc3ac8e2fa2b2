package org.viblang.data.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.viblang.data.ReaderFixtures.assertRefused;
import static org.viblang.data.ReaderFixtures.resource;
import static org.viblang.data.ReaderFixtures.show;
import static org.viblang.data.ReaderFixtures.warnings;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.data.DataFiles;
import org.viblang.data.input.ReadOptions;
import org.viblang.data.input.Unpacker;
import org.viblang.table.Column;

/** The expected values are those that make_containers.py gave to openpyxl and XlsxWriter. */
class WorkbookTest {
    private static ReadOptions sheet(String name) {
        return new ReadOptions(null, null, null, 0, name);
    }

    private static String matrix(byte[] book, String name) {
        return show(DataFiles.matrix(book, "f", sheet(name)));
    }

    /** Each pair of edits is a pattern and its replacement, in the parts and in their names. */
    private static byte[] edited(String book, String... edits) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, byte[]> part :
                    Unpacker.unzip(resource(book), book).entrySet()) {
                String name = part.getKey();
                String xml = new String(part.getValue(), UTF_8);
                for (int k = 0; k < edits.length; k += 2) {
                    name = name.replaceAll(edits[k], edits[k + 1]);
                    xml = xml.replaceAll(edits[k], edits[k + 1]);
                }
                zip.putNextEntry(new ZipEntry(name));
                zip.write(xml.getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoZero() {
        byte[] book = resource("formulas.xlsx");
        assertRefused("f:2:2: this formula was never calculated", () -> DataFiles.table(book, "f", sheet("none")));
        assertArrayEquals(new double[] {1.5, 2.5}, DataFiles.vector(book, "f", "m", sheet("none")));
        assertEquals("1.5 3 / 2.5 5", matrix(book, "all"));
        assertEquals(List.of(), warnings(() -> matrix(book, "all")));
        assertTrue(warnings(() -> matrix(book, "some"))
                .get(0)
                .startsWith("f:3:2: this formula was read as its stored value"));
    }

    @Test
    void aZeroIsTrustedWhereSomethingWasCalculated() throws IOException {
        byte[] saved = edited("formulas.xlsx", "fullCalcOnLoad=.1.", "");
        assertEquals(List.of(), warnings(() -> matrix(saved, "some")));
        assertEquals(1, warnings(() -> matrix(saved, "none")).size());
        byte[] chained =
                edited("formulas.xlsx", "fullCalcOnLoad=.1.", "", "relationships/theme", "relationships/calcChain");
        assertEquals(List.of(), warnings(() -> matrix(chained, "none")));
    }

    @Test
    void everyFormOfThePackageIsRead() throws IOException {
        for (byte[] book : List.of(
                edited(
                        "formulas.xlsx",
                        "schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006",
                        "purl.oclc.org/ooxml/$1"),
                edited("formulas.xlsx", "<(Relationship|Override) [^>]*styles[^>]*>", ""),
                edited("formulas.xlsx", "xl/", "other/", "workbook\\.xml", "book.xml"),
                edited("formulas.xlsx", " r=\"\\w+\"", ""),
                edited("formulas.xlsx", "<(/?)(\\w)", "<$1x:$2", "xmlns=", "xmlns:x="))) {
            assertEquals("1.5 3 / 2.5 5", matrix(book, "all"));
        }
        assertRefused(".xlsb", () -> matrix(edited("formulas.xlsx", "workbook\\.xml", "workbook.bin"), "all"));
        assertRefused("damaged", () -> matrix(edited("formulas.xlsx", "</row>", ""), "all"));
    }

    @Test
    void aFormulaMayGiveTheEmptyText() throws IOException {
        String empty = "$1 t=\"str\"><f>A3</f><v></v>";
        byte[] book = edited("formulas.xlsx", "fullCalcOnLoad=.1.", "", "(<c r=\"B3\").*?</v>", empty);
        Column.Numbers read =
                (Column.Numbers) DataFiles.table(book, "f", sheet("all")).column("twice");
        assertArrayEquals(new double[] {3, Double.NaN}, read.values());
    }

    @Test
    void aDamagedPartCostsNoMemoryAndOpensNoFile(@TempDir Path folder) throws IOException {
        assertRefused("damaged", () -> matrix(edited("formulas.xlsx", "\"B3\"", "\"FZZZZZZ3\""), "all"));
        assertRefused("damaged", () -> matrix(edited("formulas.xlsx", "\"B3\"", "\"B2000000\""), "all"));
        assertRefused("damaged", () -> matrix(edited("formulas.xlsx", "(t=.s.><v>)1", "$1999999999"), "all"));
        String entity = "<!DOCTYPE worksheet [<!ENTITY e SYSTEM '"
                + Files.writeString(folder.resolve("seven"), "7").toUri() + "'>]><worksheet";
        assertRefused("damaged", () -> matrix(edited("formulas.xlsx", "<worksheet", entity, ">1.5<", ">&e;<"), "all"));
    }

    @Test
    void isoDatesAreText() {
        assertEquals(
                new Column.Texts(List.of("2024-05-01", "2024-05-01T03:04:05")),
                DataFiles.table(resource("iso-dates.xlsx"), "f", ReadOptions.DETECT)
                        .column("day"));
    }
}
