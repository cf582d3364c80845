package io.nestline.cutlist;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The columns of a cut list, by the headings that people give them. */
enum CutListColumn {
    ID("id name part partid partname partno partnumber label item teil bezeichnung nom piece pieza nombre nome"),
    FILE("file filename drawing dxf svg path datei zeichnung fichier archivo"),
    LENGTH("length len l lange laenge longueur largo longitud lunghezza lengte"),
    WIDTH("width w breite largeur ancho larghezza breedte"),
    HEIGHT("height h hohe hoehe hauteur alto altura altezza hoogte"),
    QUANTITY(
            "quantity qty nooff count copies pcs pieces amount anzahl menge stuck stueck quantite qte cantidad quantita aantal"),
    ANGLES("angles angle rotations rotation winkel drehung angulos angoli"),
    MIRROR("mirror flip spiegeln miroir espejo"),
    PRIORITY("priority prioritat priorite prioridad");

    private final String headings;

    CutListColumn(String headings) {
        this.headings = " " + headings + " ";
    }

    /** Case, accents, punctuation and a unit in brackets do not count. */
    static Optional<CutListColumn> headed(String heading) {
        String plain = Normalizer.normalize(heading.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD)
                .replaceAll("[(\\[].*|[ _](mm|cm)\\s*$", "")
                .replaceAll("[^a-z]", "");
        return Arrays.stream(values())
                .filter(column -> column.headings.contains(" " + plain + " "))
                .findAny();
    }
}
