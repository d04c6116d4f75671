package dev.glasslab.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SvgTest {
    private static String clean(String inside) {
        return Svg.parse("a.svg", ("<?xml version='1.0'?><svg viewBox='0 0 9 9'>" + inside + "</svg>").getBytes(UTF_8))
                .markup();
    }

    @Test
    void aDrawingKeepsItsShapesTextAndStyles() {
        String drawing =
                "<style>g &gt; .a { fill: url(#b) }</style><linearGradient id=\"b\"></linearGradient><text x=\"1\">R &lt; 5 Ω</text>";
        assertThat(clean(drawing))
                .isEqualTo("<svg viewBox=\"0 0 9 9\" xmlns=\"http://www.w3.org/2000/svg\">" + drawing + "</svg>");
        assertThat(clean("<style><![CDATA[.a { fill: red }]]></style>")).contains("<style>.a { fill: red }</style>");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<script>evil()</script>",
                "<g onload='evil()'/>",
                "<a xlink:href='javascript:evil()'><g/></a>",
                "<foreignObject><iframe src='evil'/></foreignObject>",
                "<image href='https://evil.example/a.png'/>",
                "<image href='data:image/svg+xml,evil'/>",
                "<use href='evil.svg#a'/>",
                "<set attributeName='href' to='evil'/>",
                "<g fill='url(evil)' style='fill: URL( \"evil\" )'/>",
                "<style>@import 'evil'; a { fill: \\75rl(evil) }</style>",
                "<?xml-stylesheet href='evil'?><!-- evil -->"
            })
    void nothingThatRunsOrLoadsIsKept(String harmful) {
        assertThat(clean(harmful + "<path d='M0 0'/>")).doesNotContain("evil").contains("<path d=\"M0 0\"");
    }

    @Test
    void aDeclaredCodePageIsBelieved() {
        byte[] file = "<?xml version='1.0' encoding='windows-1251'?><svg><text>Вольт</text></svg>"
                .getBytes(Charset.forName("windows-1251"));
        assertThat(Svg.parse("a.svg", file).markup()).contains("Вольт");
    }

    @Test
    void entitiesAreNotExpanded() {
        String file = "<!DOCTYPE svg [<!ENTITY a 'long'>]><svg><text>&a;</text></svg>";
        assertThat(Svg.parse("a.svg", file.getBytes(UTF_8)).markup()).doesNotContain("long", "ENTITY");
    }

    @Test
    void nestingAndClonesAreLimited() {
        assertThatThrownBy(() -> clean("<g>".repeat(100))).hasMessageContaining("nested 40 deep");
        String clones = IntStream.range(0, 9)
                .mapToObj(i -> "<g id='g" + (i + 1) + "'>" + ("<use href='#g" + i + "'/>").repeat(10) + "</g>")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> clean(clones)).hasMessageContaining("20000 elements");
    }
}
