package org.viblang.cli.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.viblang.VibProcess;

@EnabledOnOs(OS.LINUX)
class NoFontsIT {
    @Test
    void theTablesAndTheReportAreStillWritten(@TempDir Path folder) throws Exception {
        Path config = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
        Files.writeString(folder.resolve("s.vib"), """
                plot first { show [1, 2], [3, 4] }
                experiment e {
                  system = chain { sites = 2; mass = 3; spring = 1 }
                  observe m = average(sample.mass[0])
                }
                plot second { show [1, 2], [3, 4] }
                """);
        VibProcess.Ended run = VibProcess.in(folder)
                .jvm("-XX:TieredStopAtLevel=1", "-Duser.home=" + folder)
                .env("FONTCONFIG_FILE", config.toString())
                .run("run", "s.vib");
        Runs.assertMentions(run.expect(0).err(), "warning: figures cannot be drawn", "apt install");
        assertEquals("mean,stderr\n3,\n", Files.readString(folder.resolve("results/s/e/m.csv")));
        Runs.assertMentions(Files.readString(folder.resolve("results/s/report.html")), "no fonts");
    }
}
