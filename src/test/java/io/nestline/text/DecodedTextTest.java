package io.nestline.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.message.json.Digests;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecodedTextTest {
    /** UTF-8 but for the degree sign. */
    private static final String WITH_STRAY_BYTE = "Tr\u00c3\u00a4ger 45\u00b0";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            windows-1251  | Деталь;Длина;Ширина;Кол-во;бок;700;400;2
            windows-1251  | name,length,width,боковина,700,400
            KOI8-R        | деталь;длина;ширина;количество;боковина;полка;задняя стенка
            IBM866        | деталь;длина;ширина;количество;боковина;полка;задняя стенка
            windows-31j   | name,length,width,ブラケット,700,400,側板,棚板,ベースプレート
            GB18030       | 名称,长度,宽度,数量,材料,侧板,700,400,2,多层板,顶板,底板,门板
            x-windows-949 | 이름,길이,너비,수량,재료,측면,700,400,선반,상판,하판
            windows-1252  | Träger
            windows-1252  | Größe;Länge;Stück;Tür;Füße
            windows-1252  | côté;étagère;créée;Ø 12;45°
            windows-1252  | peça;ação;ÄÖÜ
            """)
    void codePagesAreToldApart(String codePage, String text) {
        DecodedText decoded = DecodedText.of(text.getBytes(Charset.forName(codePage)));

        assertThat(decoded.text()).isEqualTo(text);
        assertThat(decoded.warning("It").orElseThrow()).containsIgnoringCase(codePage);
    }

    @Test
    void aStrayByteLeavesTheRestAsItIs() {
        DecodedText decoded = DecodedText.of(WITH_STRAY_BYTE.getBytes(ISO_8859_1));

        assertThat(decoded.text()).isEqualTo("Träger 45°");
        assertThat(decoded.warning("It").orElseThrow()).startsWith("It is UTF-8 but for 1 byte");
    }

    @Test
    void storedDigestsDoNotDependOnWhatIsDetected() {
        assertThat(Digests.ofOrder("{\"a\": \"боковина шкафа\"}".getBytes(Charset.forName("windows-1251"))))
                .isEqualTo("a528a7edec57a38a91d68c8e803ce9ca7cd77d57eaf0913e2f3e89f72a3b8ffd");
        assertThat(Digests.ofOrder(("{\"a\": \"" + WITH_STRAY_BYTE + "\"}").getBytes(ISO_8859_1)))
                .isEqualTo("42ce5286c460687dfda1470b64d43a71b5d23afdcac6ff6ca253be708f45390c");
    }
}
