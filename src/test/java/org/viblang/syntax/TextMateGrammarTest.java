package org.viblang.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextMateGrammarTest {
    @Test
    void itsKeywordsAreThoseOfTheGrammar() throws IOException {
        String rules = String.join(
                "\n",
                new ObjectMapper()
                        .readTree(Files.readString(Path.of("editors/vscode/vib.tmLanguage.json")))
                        .findValuesAsText("match"));
        Set<String> keywords = words("'([a-z]+)'", Files.readString(Path.of("grammar/Vib.g4")));
        assertTrue(keywords.contains("experiment"));
        assertEquals(keywords, words("\\(([a-z|]+)\\)", rules));
    }

    private static Set<String> words(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .flatMap(match -> Arrays.stream(match.group(1).split("\\|")))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
