package dev.bricard.server.json;

import static dev.bricard.server.testing.Samples.entity;
import static dev.bricard.server.testing.Samples.pairs;
import static dev.bricard.server.testing.Samples.sketch;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.JsonFormat;
import dev.bricard.v1.Sketch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final String CLEAN = """
            {"entities": [{"id": "été 點 😀", "drawnOn": "w", "ellipse": {"minorRadius": 2.5}}],
             "constraints": [{"id": "k", "side": "SIDE_LEFT", "distanceX": {"entities": ["a"], "value": 1000}}]}
            """;

    private static Sketch read(byte[] file) {
        return JsonReader.read(file, Sketch.newBuilder()).build();
    }

    private static Sketch asProtobufReadsIt() throws InvalidProtocolBufferException {
        Sketch.Builder sketch = Sketch.newBuilder();
        JsonFormat.parser().merge(CLEAN, sketch);
        return sketch.build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingReadsTheSameWithOrWithoutAMark(String encoding) throws IOException {
        for (String text : List.of(CLEAN, "\uFEFF" + CLEAN, "\r\n" + CLEAN.replace("\n", "\r\n"))) {
            assertThat(read(text.getBytes(encoding))).isEqualTo(asProtobufReadsIt());
        }
    }

    @Test
    void theOtherSpellingsOfProto3JsonReadTheSame() throws IOException {
        String other = CLEAN.replace("drawnOn", "drawn_on")
                .replace("minorRadius", "minor_radius")
                .replace("distanceX", "distance_x")
                .replace("\"SIDE_LEFT\"", "1, \"reference\": null")
                .replace("1000", "\"1e3\"");

        assertThat(read(other.getBytes(UTF_8))).isEqualTo(asProtobufReadsIt());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'entitys': []}                                   | line 1, column 2: There is no field 'entitys' here. Did you mean 'entities'?
            {'entities': [{'id': 'c', 'circle': {'centre': 1  | In entities[0].circle ('c'): There is no field 'centre' here. Did you mean 'center'?
            {'entities': [{'colour': 1}]}                     | Use one of: id, construction,
            {'constraints': [{'side': 'left'}]}               | Did you mean 'SIDE_LEFT'?
            {'entities': [{'id': 'a', 'point': {'x': NaN}}]}  | In entities[0].point.x ('a'): Expected a finite number, but found NaN.
            {'entities': [{'point': {'x': 1e999}}]}           | Expected a finite number, but found 1e999.
            {'entities': [{'point': {'x': '1,5'}}]}           | Expected a finite number, but found '1,5'.
            {'entities': [{'id': 7}]}                         | In entities[0].id: Expected text in quotes, but found 7.
            {'entities': [{'id': '\\ud800'}]}                 | half of a surrogate pair
            {'entities': [null]}                              | Expected an object in { }, but found null.
            {'entities': {}}                                  | In entities: Expected a list in [ ], but found an object.
            {'entities': [{'point': {}, 'arc': {}}]}          | Only one of 'point' and 'arc' can be given.
            {'dimension': 2.5}                                | Expected a whole number, but found 2.5.
            {'dimension': 1e99999999}                         | Expected a whole number
            {'dimension': 2, 'dimension': 3}                  | The field 'dimension' is given twice.
            {'dimension': 2,}                                 | line 1, column 17: This is not valid JSON.
            {'entities': [                                    | The file ends too soon.
            {} // note                                        | It cannot hold comments.
            {} {}                                             | There is more after the closing }.
            []                                                | Expected an object in { }, but found a list.
            ` `                                               | The file is empty.
            """)
    void aBadFileIsRefusedWithThePlaceAndTheCause(String text, String message) {
        assertThatThrownBy(() -> sketch(text))
                .isInstanceOf(BadJson.class)
                .hasMessageContaining(message.replace('\'', '"'));
    }

    @Test
    void linesAreCountedWhateverEndsThem() {
        assertThatThrownBy(() -> sketch("{\r\n'dimension': 2\r\n  'entities': []}"))
                .hasMessageStartingWith("line 3, column 3: ");
    }

    @Test
    void aLegacyCodePageIsNotGuessed() {
        assertThatThrownBy(() -> read("{\n\"été\": 1}".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessage("line 2, column 2: The file is not valid UTF-8 text. Save it as UTF-8.");
    }

    @Test
    void whatIsWrittenReadsBackToTheLastBit() {
        Random random = new Random(1);
        Sketch.Builder sketch = pairs(50).toBuilder();
        sketch.getEntitiesBuilderList()
                .forEach(entity ->
                        entity.getPointBuilder().setX(Math.scalb(random.nextGaussian(), random.nextInt(600) - 300)));
        sketch.getEntitiesBuilder(0).setId("<\"é\\\n>");

        String file = JsonWriter.file(sketch);

        assertThat(read(file.getBytes(UTF_8))).isEqualTo(sketch.build());
        assertThat(read(JsonWriter.line(sketch).getBytes(UTF_8))).isEqualTo(sketch.build());
        assertThat(file.lines().filter(line -> line.contains("\"id\""))).hasSize(150);
    }
}
