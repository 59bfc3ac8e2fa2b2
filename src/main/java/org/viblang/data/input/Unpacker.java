package org.viblang.data.input;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.viblang.base.Memory;
import org.viblang.base.Monitor;
import org.viblang.base.Numbers;
import org.viblang.base.VibException;

/** Unpacks the parts of one file. Together they must keep to the limits of a plain file, whatever sizes it claims. */
public final class Unpacker {
    public static final String ZIP_MAGIC = "PK\3\4";

    /** A growing buffer, its larger successor and the result. */
    private static final int COPIES = 4;

    /** Stored, Deflate, Deflate64 and bzip2. The others need further libraries. */
    private static final Set<Integer> METHODS = Set.of(0, 8, 9, 12);

    private final String file;
    private long total;

    public Unpacker(String file) {
        this.file = file;
    }

    /** The content of a gzip file; any other file as it is. */
    public static byte[] gunzip(byte[] bytes, String file) {
        if (!FileBytes.startsWith(bytes, "\37\213")) {
            return bytes;
        }
        Unpacker unpacker = new Unpacker(file);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayInputStream rest = new ByteArrayInputStream(bytes);
        // The file is a series of members, and zeros may follow each. Unlike the JDK's, this stream stops at a member's
        // end.
        for (int at = 0; at < bytes.length; at = bytes.length - rest.available()) {
            if (bytes[at] == 0) {
                rest.skip(1);
            } else if (bytes[at] != '\37') {
                throw VibException.badInput(
                        file + " has " + Numbers.count(rest.available(), "byte")
                                + " of something else after its gzip data",
                        "unpack it with gunzip, and check that nothing is missing");
            } else {
                try (InputStream member = new GzipCompressorInputStream(rest)) {
                    unpacker.drain(member, out);
                } catch (IOException e) {
                    throw damaged(file, "gzip file");
                }
            }
        }
        return out.toByteArray();
    }

    /** The files in a zip archive, by name. */
    public static Map<String, byte[]> unzip(byte[] bytes, String file) {
        Unpacker unpacker = new Unpacker(file);
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!zip.canReadEntryData(entry) || !METHODS.contains(entry.getMethod())) {
                    throw VibException.badInput(
                            file + " is a zip archive "
                                    + (entry.getGeneralPurposeBit().usesEncryption()
                                            ? "with a password"
                                            : "packed by a method that vib does not read"),
                            "unpack it, or save it again without a password and with the usual compression");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = unpacker.drain(in);
                    CRC32 checksum = new CRC32();
                    checksum.update(part);
                    if (checksum.getValue() != entry.getCrc()) {
                        throw damaged(file, "zip archive");
                    }
                    parts.put(entry.getName(), part);
                }
            }
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(file, "zip archive");
        }
        return parts;
    }

    public byte[] drain(InputStream in) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        drain(in, out);
        return out.toByteArray();
    }

    private void drain(InputStream in, ByteArrayOutputStream out) throws IOException {
        byte[] chunk = new byte[1 << 16];
        for (int n = in.read(chunk); n >= 0; n = in.read(chunk)) {
            Monitor.current().checkStop();
            total += n;
            FileBytes.requireAtMost(FileBytes.MAX_FILE, total, file + ", unpacked,");
            Memory.require((double) COPIES * total, "unpacking " + file);
            out.write(chunk, 0, n);
        }
    }

    public static VibException damaged(String file, String kind) {
        return VibException.badInput(
                file + " is a damaged " + kind, "it may have been cut short; copy it or save it again");
    }
}
