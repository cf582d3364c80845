package io.nestline.cad.sketch;

import io.nestline.cad.LineRole;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from a layer's name what its lines are for. */
public final class LayerNames {
    private static final Pattern CUT_WORD = Pattern.compile("(cut|cutout|hole|outline|contour|profile)s?");
    private static final Pattern MARK_WORD = Pattern.compile(
            "(bend|fold|crease|etch|engrav|gravi|gravu|scrib|scor(e|ing)|biege|pliage|plegad|marki|marqu|notch).*|marks?");
    private static final Pattern NOTE_WORD = Pattern.compile(
            "(dimension|annot|construct|bemassung|bemaßung|titleblock|centerl|centrel"
                    + "|centerm|centrem).*|dims?|defpoints|notes?|texts?|labels?|cent(er|re)|axis|axes|hidden|hatch|border|title|tangent");

    private static final Pattern NOT_CUT = Pattern.compile(
            "(?i)(.*\\P{L})?((do\\P{L}?not|don\\P{L}?t|not?|non)\\P{L}*cut|nicht\\P{L}*schneiden|ne\\P{L}*pas\\P{L}*(dé)?couper).*"
                    + "|\\P{L}*(guides?|guide\\P{L}?lines?|reference|ignore)\\P{L}*");
    private static final Pattern POCKET_WORD =
            Pattern.compile("(pocket|counterbor|countersink|recess).*|cbore|dado|rebate|rabbet|taschen?");
    private static final Pattern DEPTH_WORD = Pattern.compile("(mm|in)?deep|halfmill|halfdepth");
    private static final Pattern THROUGH_WORD = Pattern.compile("(cut)?(through|thru)|outside");
    private static final Pattern HOLE_WORD = Pattern.compile("(hole|cutout|inside|inner|interior|drill)s?");
    private static final Pattern INNER_CAPITAL = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final Pattern SHEET_WORD = Pattern.compile("(sheet|stock|template|artboard|workarea)s?");
    private static final Pattern FRAME_WORD = Pattern.compile("frames?|bed|page|material|rahmen|cadre");
    private static final Pattern METAL_WORD = Pattern.compile("metal");

    /** ASTM D6673: the boundary and internal cut-outs; notches, grain, internal, sewing and drill lines. */
    private static final Set<String> GARMENT_CUTS = Set.of("1", "11");

    private static final Set<String> GARMENT_MARKS = Set.of("4", "7", "8", "13", "14");

    private LayerNames() {}

    public static LineRole roleByName(String layer) {
        if (NOT_CUT.matcher(layer).matches()) {
            return hasWord(layer, MARK_WORD) ? LineRole.MARK : LineRole.IGNORE;
        }
        if (namesPocket(layer)) {
            return LineRole.MARK;
        }
        if (hasWord(layer, CUT_WORD) && !hasWord(layer, MARK_WORD)) {
            return LineRole.CUT;
        }
        if (hasWord(layer, NOTE_WORD)) {
            return LineRole.IGNORE;
        }
        return hasWord(layer, MARK_WORD) ? LineRole.MARK : LineRole.CUT;
    }

    public static boolean namesCut(String layer) {
        return hasWord(layer, CUT_WORD);
    }

    public static boolean namesPocket(String layer) {
        return hasWord(layer, POCKET_WORD)
                || (hasWord(layer, DEPTH_WORD) && !namesCut(layer) && !hasWord(layer, THROUGH_WORD));
    }

    /** Also as in "AirHoles". */
    public static boolean namesHoles(String layer) {
        return hasWord(layer, HOLE_WORD) || hasWord(INNER_CAPITAL.matcher(layer).replaceAll(" "), HOLE_WORD);
    }

    public static boolean namesSheet(String layer) {
        return hasWord(layer, SHEET_WORD) && !hasWord(layer, METAL_WORD) && !namesCut(layer);
    }

    /** These words name a part as often as the sheet. */
    public static boolean namesFrame(String layer) {
        return hasWord(layer, FRAME_WORD) && !namesCut(layer);
    }

    public static LineRole garmentRole(String layer) {
        return GARMENT_CUTS.contains(layer)
                ? LineRole.CUT
                : GARMENT_MARKS.contains(layer) ? LineRole.MARK : LineRole.IGNORE;
    }

    /** Whole words only: "Sketch" is no etching. */
    private static boolean hasWord(String layer, Pattern word) {
        return Arrays.stream(layer.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                .anyMatch(candidate -> word.matcher(candidate).matches());
    }
}
