package io.nestline.cutlist;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The columns of a cut list, by the headings that people and programs give them. Each has groups of headings, and one
 * of a later group counts only where the list has none of an earlier: a finished size goes before a raw one.
 */
enum CutListColumn {
    ID(
            "id name part partid partname partno partnumber label item teil bezeichnung nom piece pieza nombre nome",
            "designation panel panelname component componentname деталь наименование название имя обозначение",
            "description beschreibung benennung descripcion descrizione omschrijving naam"),
    FILE("file filename drawing dxf svg path datei zeichnung fichier archivo", "файл чертеж"),
    LENGTH(
            "length len l lange laenge longueur largo longitud lunghezza lengte длина",
            "finishedlength finallength lengthfinished partlength panellength fertiglange longueurfinie",
            "boundingboxlength bboxlength flatlength flatpatternlength blanklength sheetmetallength",
            "cutlength cuttinglength lengthraw rawlength roughlength zuschnittlange rohlange"),
    WIDTH(
            "width w breite largeur ancho larghezza breedte ширина",
            "finishedwidth finalwidth widthfinished partwidth panelwidth fertigbreite largeurfinie",
            "boundingboxwidth bboxwidth flatwidth flatpatternwidth blankwidth sheetmetalwidth",
            "cutwidth cuttingwidth widthraw rawwidth roughwidth zuschnittbreite rohbreite"),
    HEIGHT(
            "height h hohe hoehe hauteur alto altura altezza hoogte высота",
            "finishedheight partheight panelheight boundingboxheight bboxheight cutheight"),
    QUANTITY(
            "quantity qty nooff count copies pcs pieces amount anzahl menge stuck stueck quantite qte cantidad quantita aantal"
                    + " количество колво кол шт",
            "numberofparts numberofpieces numberofcopies noofparts noofpieces totalqty totalquantity qtyrequired"
                    + " quantityrequired qnty quant stuckzahl stk anz cant qta",
            "itemqty itemquantity partqty partquantity"),
    ANGLES("angles angle rotations rotation winkel drehung angulos angoli"),
    MIRROR("mirror flip spiegeln miroir espejo"),
    PRIORITY("priority prioritat priorite prioridad приоритет"),
    MATERIAL(
            "material materialname werkstoff materiau matiere materiale materiaal материал",
            "mat matl sheetmaterial boardmaterial nomdelamatiere nomdumateriau",
            "materialtype species"),
    THICKNESS(
            "thickness thick thk dicke starke staerke epaisseur espesor grosor spessore dikte толщина",
            "finishedthickness finalthickness materialthickness sheetthickness sheetmetalthickness materialstarke"
                    + " blechdicke boundingboxthickness bboxthickness",
            "cutthickness cuttingthickness thicknessraw rawthickness t"),
    GRAIN(
            "grain graindirection graindir grained maserung faserrichtung fil sensdufil veta venatura nerf текстура волокна"),
    ROTATE(
            "canrotate rotate rotatable allowrotation allowrotate rotationallowed mayrotate drehbar drehen вращение вращать"),
    ENABLED("enabled enable active include included aktiv actif activo attivo actief включено");

    private static final Pattern BRACKETS_AND_SIGNS = Pattern.compile("(?s)[(\\[].*|[^\\p{L}\\d]");

    @SuppressWarnings("ImmutableEnumChecker") // Both levels are unmodifiable lists.
    private final List<List<String>> groups;

    CutListColumn(String... groups) {
        this.groups = Arrays.stream(groups)
                .map(group -> List.of(group.split(" ", -1)))
                .toList();
    }

    /** Of a list with a space between its words. */
    static Set<String> words(String list) {
        return Set.of(list.split(" ", -1));
    }

    /** Case, accents, punctuation and what stands in brackets do not count. */
    static String plain(String heading) {
        return BRACKETS_AND_SIGNS
                .matcher(Normalizer.normalize(heading.toLowerCase(Locale.ROOT), Normalizer.Form.NFKD))
                .replaceAll("");
    }

    /** The number of the group that holds this plain heading, or -1. */
    int group(String heading) {
        for (int group = 0; group < groups.size(); group++) {
            if (groups.get(group).contains(heading)) {
                return group;
            }
        }
        return -1;
    }

    /** As a user names it. */
    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
