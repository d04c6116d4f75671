package dev.glasslab.http.people;

import dev.glasslab.input.Words;
import io.nayuki.qrcodegen.QrCode;

/** QR codes, dark on light in both themes, since some cameras read nothing else. */
final class QrPicture {
    private static final int QUIET_MODULES = 4;

    private QrPicture() {}

    static String svg(String text) {
        QrCode code = QrCode.encodeText(text, QrCode.Ecc.MEDIUM);
        StringBuilder path = new StringBuilder();
        for (int y = 0; y < code.size; y++) {
            for (int x = 0; x < code.size; x++) {
                if (code.getModule(x, y)) {
                    path.append(Words.format("M%d %dh1v1h-1z", x + QUIET_MODULES, y + QUIET_MODULES));
                }
            }
        }
        return Words.format("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$d %1$d" shape-rendering="crispEdges">
                <rect width="%1$d" height="%1$d" fill="#fff"/><path d="%2$s"/></svg>
                """, code.size + 2 * QUIET_MODULES, path);
    }
}
