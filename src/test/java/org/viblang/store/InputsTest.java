package org.viblang.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.viblang.base.Hashes;

class InputsTest {
    /** The script had a two_level of its own, and now imports that of std/disorder. */
    @Test
    void aDefinitionWithANameFromTheLibraryIsNotTakenForIt() {
        Map<String, String> before =
                Map.of("the version of vib", "1.0.0", "the function two_level", Hashes.of("fn two_level ( a ) = a"));
        assertEquals(List.of("the function two_level"), Inputs.changed(before, Map.of("the version of vib", "9.0.0")));
    }

    @Test
    void theFormerHashesAreMadeOnlyForAFileThatMayHoldThem() {
        Supplier<Map<String, String>> never = () -> fail("the former hashes are slow");
        Map<String, String> now = Map.of("the value K", "entries");
        Map<String, String> old = Map.of("the value K", "zeros");
        assertEquals(List.of(), Inputs.changed(now, "1.1.0", now, never));
        assertEquals(List.of("the value K"), Inputs.changed(old, "1.2.0", now, never));
        assertEquals(List.of(), Inputs.changed(old, "1.1.0", now, () -> old));
    }
}
