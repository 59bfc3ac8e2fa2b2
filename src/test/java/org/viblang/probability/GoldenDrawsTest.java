package org.viblang.probability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.viblang.base.Hashes;
import org.viblang.base.Numbers;

/**
 * A seed keeps its draws in every release, to the last bit. Each line of golden-draws.txt holds a first draw and a hash
 * of the first 5000, as this code made them; other tests show that they have the right laws. Lines may be added, and
 * never changed.
 */
class GoldenDrawsTest {
    private static String line(String name, ToDoubleFunction<Generator> draw) {
        Generator random = RandomStream.of(42, 7).child("mass").child(3).generator();
        double[] values = DoubleStream.generate(() -> draw.applyAsDouble(random))
                .limit(5000)
                .toArray();
        String all = Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(" "));
        return Hashes.of(all).substring(0, 16) + " " + Numbers.exact(values[0]) + " " + name;
    }

    static List<String> lines() {
        List<String> lines = new ArrayList<>(List.of(
                line("low bits", random -> (int) random.nextLong()),
                line("uniform", Generator::uniform),
                line("gaussian", Generator::gaussian),
                line("chi", random -> random.chi(1) + random.chi(64)),
                line(
                        "split",
                        random ->
                                random.split().child("ω_long_name").generator().uniform())));
        Catalogue.LAWS.forEach(law -> lines.add(line(law.describe(), law::draw)));
        return lines;
    }

    @Test
    void seedsKeepTheirDraws() throws IOException {
        try (InputStream golden = GoldenDrawsTest.class.getResourceAsStream("golden-draws.txt")) {
            List<String> expected = new String(golden.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            List<String> actual = lines();
            assertEquals(expected.size(), actual.size());
            for (int i = 0; i < expected.size(); i++) {
                assertEquals(expected.get(i), actual.get(i));
            }
        }
    }
}
