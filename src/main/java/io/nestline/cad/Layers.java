package io.nestline.cad;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells from a layer's name what its lines are for. */
final class Layers {
    /** What becomes of a layer's lines. */
    enum Role {
        CUT,
        MARK,
        NOTE
    }

    private static final Pattern CUT_WORD = Pattern.compile("(cut|cutout|hole|outline|contour|profile)s?");
    private static final Pattern MARK_WORD = Pattern.compile(
            "(bend|fold|crease|etch|engrav|gravi|gravu|scrib|scor(e|ing)|biege|pliage|plegad|marki|marqu|notch).*|marks?");
    private static final Pattern NOTE_WORD = Pattern.compile(
            "(dimension|annot|construct|bemassung|bemaßung|titleblock|centerl|centrel"
                    + "|centerm|centrem).*|dims?|defpoints|notes?|texts?|labels?|cent(er|re)|axis|axes|hidden|hatch|border|title|tangent");

    /** ASTM D6673: the boundary and internal cut-outs; notches, grain, internal, sewing and drill lines. */
    private static final Set<String> GARMENT_CUTS = Set.of("1", "11");

    private static final Set<String> GARMENT_MARKS = Set.of("4", "7", "8", "13", "14");

    private Layers() {}

    static Role roleByName(String layer) {
        if (hasWord(layer, CUT_WORD) && !hasWord(layer, MARK_WORD)) {
            return Role.CUT;
        }
        if (hasWord(layer, NOTE_WORD)) {
            return Role.NOTE;
        }
        return hasWord(layer, MARK_WORD) ? Role.MARK : Role.CUT;
    }

    static Role garmentRole(String layer) {
        return GARMENT_CUTS.contains(layer) ? Role.CUT : GARMENT_MARKS.contains(layer) ? Role.MARK : Role.NOTE;
    }

    /** Whole words only: "Sketch" is no etching. */
    private static boolean hasWord(String layer, Pattern word) {
        return Arrays.stream(layer.toLowerCase(Locale.ROOT).split("\\P{L}+", -1))
                .anyMatch(candidate -> word.matcher(candidate).matches());
    }
}
