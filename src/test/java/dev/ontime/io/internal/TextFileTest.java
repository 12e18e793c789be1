package dev.ontime.io.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private final List<String> notices = new ArrayList<>();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void readsUnicodeWithAndWithoutAMark(String encoding) throws IOException {
        // The mark is not part of the text, and none of these needs a guess.
        for (String text : List.of("{\"Crème\": \"€ 塗装 😀\"}", "a", "")) {
            assertThat(read(text.getBytes(encoding))).isEqualTo(text);
            assertThat(read(("\uFEFF" + text).getBytes(encoding))).isEqualTo(text);
        }
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 8_191, 8_192, 200_000})
    void tellsWindowsFromUtf8HoweverLateTheFirstAccent(int asciiLength) throws IOException {
        // Until that accent the two are the same bytes. The long tail makes the look-ahead end within a character.
        String text = "x".repeat(asciiLength) + "é" + "€".repeat(30_000);
        assertThat(read(text.getBytes(UTF_8))).isEqualTo(text);
        assertThat(notices).isEmpty();
        assertThat(read(text.getBytes("windows-1252"))).isEqualTo(text);
        assertThat(notices).singleElement().asString().contains("read as Windows-1252");
    }

    @Test
    void refusesBytesThatContradictTheMark() {
        // A replacement character would silently change an id.
        byte[] bytes = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF, 'a', (byte) 0xE9, 'b'};
        assertThatThrownBy(() -> read(bytes)).isInstanceOf(CharacterCodingException.class);
    }

    private String read(byte[] bytes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader reader = InputFile.of(Files.write(folder.resolve("text"), bytes), notices::add)
                .text()) {
            reader.transferTo(text);
        }
        return text.toString();
    }
}
