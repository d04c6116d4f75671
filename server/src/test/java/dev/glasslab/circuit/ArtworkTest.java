package dev.glasslab.circuit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArtworkTest {
    private static Artwork read(String inside) {
        return ArtworkReader.read(
                "glass.svg",
                ("<svg width='90mm' height='30mm'>" + inside + "</svg>").getBytes(UTF_8),
                List.of("1a", "sun"));
    }

    @Test
    void aSegmentTakesTheTransformsAndStylesOfItsGroupsClonesAndClasses() {
        Artwork artwork = read("""
                <style>.thin, .other { fill: none; stroke: red }</style>
                <defs><path id="bar" d="M0 0h9" class="thin" onclick="x()"/></defs>
                <g transform="scale(2)" style="stroke-width: 3"><use id="seg-1a" href="#bar" x="5"/></g>""");
        assertThat(artwork.viewBox()).containsExactly(0.0, 0.0, 90.0, 30.0);
        assertThat(artwork.segments())
                .isEqualTo(Map.of(
                        "1a",
                        List.of(new Artwork.Stroke(
                                "path",
                                Map.of(
                                        "d",
                                        "M0 0h9",
                                        "fill",
                                        "none",
                                        "stroke",
                                        "currentColor",
                                        "stroke-width",
                                        "3",
                                        "transform",
                                        " scale(2) translate(5 0)"),
                                ""))));
    }

    @Test
    void whatIsNoSegmentIsTheBackdrop() {
        String backdrop = read("<circle id='sun' r='4'/><text>km/h</text><script>x()</script>")
                .backdrop();
        assertThat(Base64.getDecoder().decode(backdrop.replace("data:image/svg+xml;base64,", "")))
                .asString(UTF_8)
                .contains("km/h")
                .doesNotContain("circle", "script");
    }

    @Test
    void aMisspeltSegmentIsAMistakeButAPartOfASegmentIsNot() {
        assertThatThrownBy(() -> read("<circle id='seg-1a'/><circle id='seg-sunn'/>"))
                .hasMessageContainingAll("\"seg-sunn\" names no segment", "seg-sun");
        assertThat(read("<g id='seg-sun'><circle id='seg-sun-2' r='4'/></g>").segments())
                .containsOnlyKeys("sun");
    }

    @Test
    void aDrawingWithNoSegmentInItIsAMistake() {
        assertThatThrownBy(() -> read("<circle id='moon'/>")).hasMessageContaining("such as seg-1a");
        assertThatThrownBy(() -> read("<g id='sun'/>")).hasMessageContaining("no shape or text");
    }
}
