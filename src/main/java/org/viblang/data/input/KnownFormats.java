package org.viblang.data.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.regex.Pattern;
import org.viblang.base.VibException;

/** Tells formats by their first bytes, so that a file which cannot be read is refused by its name. */
public final class KnownFormats {
    private record Format(Pattern start, String name, String hint) {
        Format(String start, String name, String hint) {
            this(Pattern.compile(start, Pattern.DOTALL), name, hint);
        }
    }

    static final String SAVE_AS_TEXT = "save it as plain text in UTF-8";
    private static final String SAVE_AS_CSV = "save the sheet as CSV or .xlsx";
    private static final String SAVE_AS_NPY = "save the array with numpy.save, or as CSV";
    private static final String UNPACK = "unpack it first";
    private static final String READ_MATRIX = "read it with read_matrix or read_vector";
    private static final int REACH = 4096;

    private static final List<Format> BINARY = List.of(
            new Format("PK\3\4.*opendocument", "an OpenDocument file (.ods)", SAVE_AS_CSV),
            new Format("PK\5\6", "an empty zip archive or .npz file", "save it again, with an array in it"),
            new Format("PK\3\4", "a zip archive", "unpack it, or save the sheet as CSV"),
            new Format("\320\317\21\340", "an old or encrypted Excel or Word file (.xls, .doc)", SAVE_AS_CSV),
            new Format("\37\213", "compressed with gzip", "unpack it with gunzip"),
            new Format("BZh\\d1AY", "compressed with bzip2", UNPACK),
            new Format("\3757zXZ", "compressed with xz", UNPACK),
            new Format("\\(\265/\375", "compressed with Zstandard", UNPACK),
            new Format("7z\274\257", "a 7-Zip archive", UNPACK),
            new Format("Rar!\32", "a RAR archive", UNPACK),
            new Format(".{257}ustar[\0 ][0 ][0\0]", "a tar archive", UNPACK),
            new Format("MATLAB 7\\.3 MAT|.{124}\0\2IM", "a MATLAB 7.3 file (HDF5)", "save it with save(…, '-v7')"),
            new Format("MATLAB 5\\.0 MAT", "a MATLAB file", READ_MATRIX),
            new Format(
                    "(?:[\0-\64]\0\0\0.{8}[\0\1]\0\0\0.\0\0\0|\0\0[\3\4].{9}\0\0\0[\0\1]\0\0\0.)\\w+\0",
                    "a MATLAB 4 file", "save it with -v7"),
            new Format("Octave-1-[LB]", "a binary Octave file", "save it with save -v7 or save -text"),
            new Format("(?:HDF5-based )?Julia data format", "a Julia JLD file", "save the array with writedlm"),
            new Format("\211HDF", "an HDF5 file", SAVE_AS_NPY),
            new Format("CDF[\1\2\5]", "a NetCDF file", SAVE_AS_NPY),
            new Format("SIMPLE  = {20}T", "a FITS file", SAVE_AS_NPY),
            new Format("\200[\2-\5]", "a Python pickle", SAVE_AS_NPY),
            new Format("RD[XA][23]\n|X\n\0\0\0", "an R data file (.rds, .RData)", "save it with write.csv"),
            new Format("PAR1[\0-\37&&[^\t\r\n]]", "a Parquet file", SAVE_AS_CSV),
            new Format("ARROW1\0|FEA1\0", "an Arrow or Feather file", SAVE_AS_CSV),
            new Format("SQLite format 3\0", "an SQLite database", SAVE_AS_CSV),
            new Format(FileBytes.NPY_MAGIC, "a NumPy array", READ_MATRIX),
            new Format("\211PNG|\377\330\377", "a PNG or JPEG image", SAVE_AS_TEXT),
            new Format("%PDF-", "a PDF file", SAVE_AS_TEXT),
            new Format("\\{\\\\rtf", "a rich-text document", SAVE_AS_TEXT));

    private static final List<Format> TEXT = List.of(
            new Format(
                    "(?:\\s*+#[^\n]*+)*+\\s*+data_\\S*+[\\s#]++(?:_\\w|loop_)",
                    "an mmCIF or CIF file",
                    "convert it to PDB or XYZ, for read_positions"),
            new Format("\\s*+<(?i:\\?xml|!doctype|html)", "an XML or HTML file", SAVE_AS_CSV),
            new Format("\\s*+(?:\\[\\s*+)?\\{\\s*+\"[^\"\n]*+\"\\s*+:|\\s*+\\[\\s*+\\[", "a JSON file", SAVE_AS_NPY),
            new Format(
                    "\\s*+(?:\\(\\*.*?\\*\\)\\s*+)?(?:\\{[\\s{]*+[-\\d][^\n]*,|Notebook\\[)",
                    "a Mathematica expression",
                    "export it as .csv or .mtx"),
            new Format("version https://git-lfs", "a Git LFS pointer", "fetch the data with git lfs pull"));

    private KnownFormats() {}

    static void refuseBinary(byte[] bytes, String file) {
        refuse(BINARY, new String(bytes, 0, Math.min(bytes.length, REACH), ISO_8859_1), file, ", not plain text");
    }

    /** Refuses text that is in no format for data that vib reads. */
    public static void refuseText(String text, String file) {
        refuse(TEXT, text.substring(0, Math.min(text.length(), REACH)), file, ", which vib does not read");
    }

    private static void refuse(List<Format> formats, String start, String file, String ending) {
        for (Format format : formats) {
            if (format.start().matcher(start).lookingAt()) {
                throw VibException.badInput(file + " is " + format.name() + ending, format.hint());
            }
        }
    }
}
