package io.nestline.cad.sketch;

import io.nestline.cad.Drawing;
import io.nestline.cad.LineRole;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** The role that a line starts with: the one that the user gave its colour or layer, or else what their names say. */
public final class LayerRoles {
    final Map<String, LineRole> given = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    /** The layers that were met. */
    final Map<String, LineRole> byLayer = new TreeMap<>();

    private final Set<String> listed = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private Function<String, LineRole> naming = LayerNames::roleByName;
    private Map<String, LineRole> palette = Map.of();

    LayerRoles(Drawing.Options options) {
        given.putAll(options.roles());
        listed.addAll(options.layers());
    }

    public void nameLayersBy(Function<String, LineRole> naming) {
        this.naming = naming;
    }

    /** What colours mean to the program that wrote the file. */
    public void usePalette(Map<String, LineRole> palette) {
        this.palette = palette;
    }

    /** Whether the user gave this layer or colour a role. */
    public boolean isGiven(String name) {
        return given.containsKey(name);
    }

    /** Whether the user listed this layer among those to cut. */
    public boolean isListed(String layer) {
        return listed.contains(layer);
    }

    public LineRole of(String layer) {
        return byLayer.computeIfAbsent(layer, name -> given.getOrDefault(name, byName(name)));
    }

    /** A colour's role goes before its layer's, unless the user has shut that layer out. */
    LineRole of(String layer, String colour) {
        LineRole ofLayer = of(layer);
        if (ofLayer == LineRole.IGNORE && (isGiven(layer) || !listed.isEmpty())) {
            return ofLayer;
        }
        boolean byPalette = ofLayer == LineRole.CUT && !isGiven(layer);
        return given.getOrDefault(colour, byPalette ? palette.getOrDefault(colour, ofLayer) : ofLayer);
    }

    private LineRole byName(String layer) {
        LineRole named = isListed(layer) ? LineRole.CUT : naming.apply(layer);
        return listed.isEmpty() || isListed(layer) || named == LineRole.MARK ? named : LineRole.IGNORE;
    }
}
