package io.nestline.engine.overlap;

import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.Obstacle;
import io.nestline.engine.type.Orientation;
import java.util.ArrayList;
import java.util.List;

/** Where the pieces lie during a search. The sheets lie side by side on one plane, so a move may change sheets. */
final class Board {
    private final List<Fill> sheets;
    private final double margin;
    private final double tolerance;
    private final double[] starts;
    private final double[] rights;
    private final double[] tops;
    private final Obstacle[][] obstacles;
    private final int[] firstObstacle;
    private final Kind[] kinds;
    private final Orientation[] orientations;
    private final int[] sheetOf;
    private final double[] xs;
    private final double[] ys;
    private final NeighbourIndex index;

    /** The pieces are not yet anywhere: each must be {@link #put}. */
    Board(Catalogue catalogue, List<Fill> sheets) {
        this.sheets = sheets;
        margin = catalogue.margin();
        tolerance = catalogue.tolerance();
        starts = new double[sheets.size()];
        rights = new double[sheets.size()];
        tops = new double[sheets.size()];
        List<Piece> pieces = new ArrayList<>();
        double end = 0;
        double height = 0;
        for (int sheet = 0; sheet < starts.length; sheet++) {
            Fill fill = sheets.get(sheet);
            starts[sheet] = end;
            rights[sheet] = end + fill.length() - margin;
            tops[sheet] = fill.blank().height() - margin;
            end += 1.02 * fill.length() + catalogue.spacing();
            height = Math.max(height, tops[sheet]);
            pieces.addAll(fill.pieces());
        }
        kinds = pieces.stream().map(Piece::kind).toArray(Kind[]::new);
        orientations = pieces.stream().map(Piece::orientation).toArray(Orientation[]::new);
        obstacles = new Obstacle[starts.length][];
        firstObstacle = new int[starts.length + 1];
        firstObstacle[0] = kinds.length;
        for (int sheet = 0; sheet < starts.length; sheet++) {
            obstacles[sheet] = sheets.get(sheet).blank().obstacles().toArray(new Obstacle[0]);
            firstObstacle[sheet + 1] = firstObstacle[sheet] + obstacles[sheet].length;
        }
        sheetOf = new int[kinds.length];
        xs = new double[kinds.length];
        ys = new double[kinds.length];
        index = new NeighbourIndex(kinds.length, end, height);
    }

    NeighbourIndex index() {
        return index;
    }

    int count() {
        return kinds.length;
    }

    Obstacle[] obstacles(int sheet) {
        return obstacles[sheet];
    }

    /** Obstacles are numbered on from the pieces, sheet by sheet; the number after the last sheet's is the total. */
    int firstObstacle(int sheet) {
        return firstObstacle[sheet];
    }

    int sheetCount() {
        return starts.length;
    }

    Kind kind(int piece) {
        return kinds[piece];
    }

    /** The number keeps its weights, which belong to the place more than to what lies there. */
    void setKind(int piece, Kind kind) {
        kinds[piece] = kind;
    }

    Orientation orientation(int piece) {
        return orientations[piece];
    }

    int sheet(int piece) {
        return sheetOf[piece];
    }

    double x(int piece) {
        return xs[piece];
    }

    double y(int piece) {
        return ys[piece];
    }

    /** Where the sheet's own x = 0 lies on the plane. */
    double start(int sheet) {
        return starts[sheet];
    }

    double leastX(Orientation orientation, int sheet) {
        return starts[sheet] + margin - orientation.minX();
    }

    double mostX(Orientation orientation, int sheet) {
        return rights[sheet] - orientation.maxX();
    }

    double leastY(Orientation orientation) {
        return margin - orientation.minY();
    }

    double mostY(Orientation orientation, int sheet) {
        return tops[sheet] - orientation.maxY();
    }

    boolean fits(Orientation orientation, int sheet) {
        return mostX(orientation, sheet) + tolerance >= leastX(orientation, sheet)
                && mostY(orientation, sheet) + tolerance >= leastY(orientation);
    }

    double clampX(Orientation orientation, int sheet, double x) {
        return clamp(x, leastX(orientation, sheet), mostX(orientation, sheet));
    }

    double clampY(Orientation orientation, int sheet, double y) {
        return clamp(y, leastY(orientation), mostY(orientation, sheet));
    }

    static double clamp(double value, double least, double most) {
        double capped = value > most ? most : value;
        return capped < least ? least : capped;
    }

    void put(int piece, Orientation orientation, int sheet, double x, double y) {
        orientations[piece] = orientation;
        sheetOf[piece] = sheet;
        xs[piece] = x;
        ys[piece] = y;
        index.put(
                piece, x + orientation.minX(), y + orientation.minY(), x + orientation.maxX(), y + orientation.maxY());
    }

    /** The other pieces whose boxes may come within {@code reach} of the piece, were it at (x, y). */
    int neighbours(int piece, Orientation orientation, double x, double y, double reach, int[] found) {
        return index.find(
                piece,
                x + orientation.minX() - reach,
                y + orientation.minY() - reach,
                x + orientation.maxX() + reach,
                y + orientation.maxY() + reach,
                found);
    }

    /** Room for all the pieces' poses, reused so that remembering the best allocates nothing. */
    final class Snapshot {
        private final Kind[] savedKinds = kinds.clone();
        private final Orientation[] savedOrientations = orientations.clone();
        private final int[] savedSheets = sheetOf.clone();
        private final double[] savedXs = xs.clone();
        private final double[] savedYs = ys.clone();

        void take() {
            System.arraycopy(kinds, 0, savedKinds, 0, count());
            System.arraycopy(orientations, 0, savedOrientations, 0, count());
            System.arraycopy(sheetOf, 0, savedSheets, 0, count());
            System.arraycopy(xs, 0, savedXs, 0, count());
            System.arraycopy(ys, 0, savedYs, 0, count());
        }

        List<Fill> fills() {
            List<List<Piece>> pieces = new ArrayList<>();
            sheets.forEach(sheet -> pieces.add(new ArrayList<>()));
            for (int piece = 0; piece < count(); piece++) {
                int sheet = savedSheets[piece];
                double x = savedXs[piece] - starts[sheet];
                pieces.get(sheet).add(new Piece(savedKinds[piece], savedOrientations[piece], x, savedYs[piece]));
            }
            return Shuffler.refilled(sheets, pieces);
        }
    }
}
