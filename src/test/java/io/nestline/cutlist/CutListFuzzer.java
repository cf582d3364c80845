package io.nestline.cutlist;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.nestline.message.error.ErrorMessage;
import io.nestline.message.error.Findings;
import io.nestline.model.Units;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Jazzer's target. Any exception is a finding, and so are a hang and running out of memory. */
public final class CutListFuzzer {
    /** Few changes to an archive leave it readable, so a sheet's rows are also changed before they are packed. */
    private static final boolean PACKS = "WORKSHEET".equals(System.getProperty("format"));

    private CutListFuzzer() {}

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        Findings findings = new Findings();
        byte[] file = PACKS ? Workbooks.withRows(bytes) : bytes;
        check(new CutList("list", Units.MILLIMETRES, Map.of(), false, findings).read(file), findings);
        Findings ofStock = new Findings();
        check(new StockList("list", Units.MILLIMETRES, ofStock).read(file), ofStock);
    }

    private static void check(List<ObjectNode> parts, Findings findings) {
        if (findings.count() > 0) {
            for (ErrorMessage error : findings.refusal(null).errors()) {
                if (!error.message().endsWith(".")) {
                    throw new AssertionError("A refusal must be a sentence: " + error);
                }
            }
            return;
        }
        for (ObjectNode part : parts) {
            JsonNode shape = part.path("shape");
            if (!shape.has("file")
                    && !(shape.path("width").asDouble() > 0
                            && shape.path("height").asDouble() > 0)) {
                throw new AssertionError("Accepted without a sound shape: " + part);
            }
        }
    }
}
