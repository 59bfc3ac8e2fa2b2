package org.viblang.data.atoms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.viblang.data.ReaderFixtures.assertRefused;
import static org.viblang.data.ReaderFixtures.show;
import static org.viblang.data.ReaderFixtures.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PositionFilesTest {
    /** Alternate locations, one of another amino acid, an insertion code, selenomethionine, calcium and two models. */
    private static final String PDB = """
            MODEL        1
            ATOM      1  N   GLY A   1       0.500   0.000   0.000  1.00 10.00           N
            ATOM      2  CA AGLY A   1       1.000-100.000-200.000  0.40 10.00           C
            ATOM      3  CA BGLY A   1       9.000   9.000   9.000  0.60 10.00           C
            ATOM      4  CA BSER A   1A      2.000   0.000   0.000  0.50 10.00           C
            ATOM      5  CA CTHR A   1A      9.000   9.000   9.000  0.50 10.00           C
            HETATM    6  CA  MSE A   2       3.000   0.000   0.000  1.00 10.00           C
            TER       7      MSE A   2
            HETATM    8 CA    CA A 101       4.000   0.000   0.000  1.00 10.00          CA
            ENDMDL
            MODEL        2
            ATOM      1  CA  GLY A   1       9.000   9.000   9.000  1.00 10.00           C
            ENDMDL
            """;

    private static final String XYZ = "2\n\nC 1 2 3\nO 4.5 5 -6e0\n";

    private static String read(String text, String name) {
        return show(PositionFiles.read(text.getBytes(UTF_8), "f", name));
    }

    private static List<String> warned(String text, String name) {
        return warnings(() -> read(text, name)).stream()
                .map(message -> message.substring(0, message.indexOf(' ')))
                .toList();
    }

    @Test
    void eachAtomOfTheFirstModelHasOnePlace() {
        for (String text : List.of(PDB, PDB.replaceAll("(?m)^(.{54}).*", "$1"))) {
            assertEquals("0.5 0 0 / 1 -100 -200 / 2 0 0 / 3 0 0 / 4 0 0", read(text, null));
            assertEquals("1 -100 -200 / 2 0 0 / 3 0 0", read(text, "CA"));
            assertEquals("4 0 0", read(text, "Ca"));
            assertEquals(List.of("f:4:1:", "f:9:1:", "f:12:1:"), warned(text, "CA"));
        }
    }

    @Test
    void theFirstFrameOfXyzIsRead() {
        assertEquals("1 2 3 / 4.5 5 -6", read(XYZ + XYZ, null));
        assertEquals(List.of("f:5:1:"), warned(XYZ + XYZ, null));
        assertEquals("4.5 5 -6", read(XYZ, "O"));
        assertEquals("1 2 3", read("1\nProperties=id:I:1:species:S:1:mass:R:1:pos:R:3\n7 C 12 1 2 3\n", "C"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Properties = @",
                "\"Properties\"=\"@\"",
                "note=\"a \\\" Properties=species:S:1:pos:R:3\" Properties=@",
                "note='a Properties=pos:R:3' tags=[\"]\", \"Properties=a\"] set={Properties=b} Properties=@",
                "old-Properties=species:S:1:pos:R:3 empty= Properties=@ flag",
                "a 5\" wafer, step=1,properties=@"
            })
    void theCommentIsSplitIntoPairs(String comment) {
        assertEquals("1 2 3", read("1\n" + comment.replace("@", "Z:I:1:tag:S:1:pos:R:3") + "\n14 #a 1 2 3\n", "Si"));
    }

    @Test
    void aPlainFileMayHaveAnyCommentAndMoreColumns() {
        for (String comment : List.of("note=\"Properties=a:R:1:pos:R:3\"", "elastic properties = soft", "[{\"=")) {
            assertEquals("1 2 3 / 4 5 6", read("2\n" + comment + "\nC 1 2 3 9\nO 4 5 6 a\n", null));
        }
    }

    @Test
    void propertiesMustDescribeTheAtoms() {
        assertRefused("f:2:1: Properties is not a list", () -> read("1\nProperties=a:R:pos:R:3\n0 1 2 3\n", null));
        assertRefused("no three columns pos", () -> read("1\nProperties=pos:R:2:m:R:1\n1 2 3\n", null));
        assertRefused("given twice", () -> read("1\nProperties=pos:R:3 Properties=a:R:1:pos:R:3\n1 2 3\n", null));
        assertEquals(List.of("f:3:1:"), warned("1\nProperties=species:S:1:pos:R:3\nC 12 1 2 3\n", null));
    }

    @Test
    void aFaultIsPointedAt() {
        assertRefused("f:4:1: there is more than the 1 atoms", () -> read("1" + XYZ.substring(1), null));
        assertRefused("the file ends after 1 of 2 atoms", () -> read(XYZ.replace("\n\n", "\n"), null));
        assertRefused("f:4:3: \"4,5\" is no coordinate", () -> read(XYZ.replace('.', ','), null));
        assertRefused("its names are \"C\", \"O\"", () -> read(XYZ, "CA"));
        assertRefused("f:2:31: expected a coordinate", () -> read(PDB.replace("  0.500", " 0.500"), null));
        assertRefused("f:7:1: this line looks like an atom", () -> read(PDB.replace("HETATM", " HETATM"), null));
        assertRefused("f:2:55: this line holds a second atom", () -> read(PDB.replace("N\nATOM", "NATOM"), null));
        assertRefused("mmCIF", () -> read("data_1ABC\n#\n_entry.id 1ABC\n", null));
        assertRefused("use read_matrix", () -> read("1 2 3\n", null));
    }
}
