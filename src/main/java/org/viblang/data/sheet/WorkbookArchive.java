package org.viblang.data.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;

/** The XML files of a workbook. Rewrites the valid forms that fastexcel refuses, and finds what it does not tell. */
record WorkbookArchive(Map<String, byte[]> parts) {
    private static final String CELL = "<(?:\\w++:)?c\\s[^<>]*?";

    /** The library would make room for each column up to such an address. Excel's last is XFD. */
    private static final Pattern FAR_CELL = Pattern.compile(CELL + "\\br\\s*+=\\s*+[\"'][^\"'\\d]{4}");

    /** In UTF-8 or UTF-16. */
    private static final Pattern STRING = Pattern.compile("<(?:\\w++:)?si[\\s/>]|<\0s\0i\0");

    /** The library would add empty strings to its list up to this index. */
    private static final Pattern STRING_INDEX = Pattern.compile(CELL + "\\bt=[\"']s[\"'][^<]*+<(?:\\w++:)?v>(\\d++)");

    private static final Pattern ISO_DATE = Pattern.compile("(" + CELL + "\\bt=[\"'])d(?=[\"'])");

    /** The library does not tell a formula that gave the empty text from one without a value, so it gets a blank. */
    private static final Pattern EMPTY_TEXT =
            Pattern.compile("(" + CELL + "\\bt=\"str\"[^<]*+<f[^<]*+(?:</f>)?)<v(?:/>|></v>)");

    ReadableWorkbook open() throws IOException {
        long strings = matches(STRING).count();
        if (has(FAR_CELL) || matches(STRING_INDEX).anyMatch(index -> Long.parseLong(index.group(1)) >= strings)) {
            throw new IOException("a cell lies outside its sheet, or its text outside the list");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(repaired(new String(part.getValue(), ISO_8859_1)).getBytes(ISO_8859_1));
            }
        }
        boolean styled = has(Pattern.compile("spreadsheetml\\.styles\\+xml")) && has(Pattern.compile("styleSheet"));
        return new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()), new ReadingOptions(styled, true));
    }

    /** Of the namespaces in which a Strict workbook differs, the library heeds one. A date becomes text. */
    private static String repaired(String xml) {
        String transitional = xml.replace(
                "http://purl.oclc.org/ooxml/officeDocument/", "http://schemas.openxmlformats.org/officeDocument/2006/");
        return ISO_DATE.matcher(EMPTY_TEXT.matcher(transitional).replaceAll("$1<v> </v>"))
                .replaceAll("$1str");
    }

    boolean has(Pattern pattern) {
        return matches(pattern).findAny().isPresent();
    }

    private Stream<MatchResult> matches(Pattern pattern) {
        return parts.values().stream()
                .flatMap(part -> pattern.matcher(new String(part, ISO_8859_1)).results());
    }
}
