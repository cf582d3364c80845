package io.nestline.toolpath;

import io.nestline.geometry.Edge;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import io.nestline.model.Layout;
import java.math.BigDecimal;
import java.util.Locale;

/** Spells tool moves as RS-274 blocks, and adds up their distance and time. */
final class Gcode {
    /** An arc that rises less than this is written as a line; rounded, its ends might otherwise mean a full circle. */
    private static final double LEAST_RISE_MILLIMETRES = 0.0005;

    private static final int LONGEST_COMMENT = 160;

    private final Machine machine;
    private final StringBuilder text = new StringBuilder();
    private Vertex position = new Vertex(0, 0);
    private double height;
    private double feed;
    private double rapidDistance;
    private double minutes;
    private String running = "";

    Gcode(Machine machine, String layoutId) {
        this.machine = machine;
        comment("layout", Layout.SIGNATURE + ": " + layoutId);
        comment("machine", machine.name());
        block("G21 G90 G17 G40 G94 G91.1");
        block(machine.off());
        if (plunges()) {
            retract();
        }
    }

    private boolean plunges() {
        return machine.depth() > 0;
    }

    Vertex position() {
        return position;
    }

    /**
     * The fixed first word keeps a name from being taken for one of the controller's active comments. Characters that
     * could end the comment, or that controllers choke on, are spelt out.
     */
    void comment(String kind, String name) {
        StringBuilder comment = new StringBuilder("(" + kind + " ");
        name.codePoints()
                .takeWhile(character -> comment.length() < LONGEST_COMMENT)
                .forEach(character -> {
                    boolean safe = character >= ' ' && character < 127 && "()%;#!?~\\".indexOf(character) < 0;
                    comment.append(
                            safe ? Character.toString(character) : String.format(Locale.ROOT, "\\u%04X", character));
                });
        block(comment + ")");
    }

    void mark(Trail trail) {
        rapidTo(trail.start());
        start(machine.markOn(), plunges());
        if (plunges()) {
            plunge(-machine.markDepth());
        }
        follow(trail, machine.markFeed());
        leave();
    }

    void cut(LeadIns.Entry entry) {
        rapidTo(entry.pierce());
        start(machine.on(), true);
        int passes = passes();
        for (int pass = 1; pass <= passes; pass++) {
            if (plunges()) {
                // Each pass goes down in the waste, so that the plunge leaves no mark on the part.
                lineTo(entry.pierce(), machine.feed());
                plunge(-machine.depth() * pass / passes);
            }
            lineTo(entry.loop().start(), machine.feed());
            follow(entry.loop(), machine.feed());
        }
        leave();
    }

    /** A slit has no waste side, so it is cut on its line, without a lead-in. Passes go there and back. */
    void slit(Trail trail) {
        rapidTo(trail.start());
        start(machine.on(), true);
        int passes = passes();
        for (int pass = 1; pass <= passes; pass++) {
            if (plunges()) {
                plunge(-machine.depth() * pass / passes);
            }
            follow(pass % 2 == 1 ? trail : trail.reversed(), machine.feed());
        }
        leave();
    }

    private int passes() {
        return plunges() ? (int) Math.ceil(machine.depth() / machine.passDepth() - 1e-9) : 1;
    }

    /** A spindle keeps turning from cut to cut; a beam or torch is lit for each. */
    private void start(String on, boolean waits) {
        if (!running.equals(on)) {
            block(on);
            running = on;
            if (waits && machine.pierceSeconds() > 0) {
                block("G4 P" + number(machine.pierceSeconds()));
                minutes += machine.pierceSeconds() / 60;
            }
        }
    }

    private void leave() {
        if (plunges()) {
            retract();
        } else {
            block(machine.off());
            running = "";
        }
    }

    private void retract() {
        block("G0 Z" + number(machine.safeHeight()));
        minutes += Math.abs(machine.safeHeight() - height) / machine.rapidFeed();
        height = machine.safeHeight();
    }

    private void plunge(double to) {
        block("G1 Z" + number(to) + feed(machine.plungeFeed()));
        minutes += (height - to) / machine.plungeFeed();
        height = to;
    }

    private void rapidTo(Vertex target) {
        block("G0" + place(target));
        rapidDistance += position.distanceTo(target);
        minutes += position.distanceTo(target) / machine.rapidFeed();
        position = target;
    }

    private void lineTo(Vertex target, double speed) {
        if (!place(target).equals(place(position))) {
            block("G1" + place(target) + feed(speed));
            minutes += position.distanceTo(target) / speed;
        }
        position = target;
    }

    private void follow(Trail trail, double speed) {
        for (Edge edge : trail.edges()) {
            if (Math.abs(edge.start().bulge()) * edge.chord() / 2 < LEAST_RISE_MILLIMETRES) {
                lineTo(edge.end(), speed);
            } else {
                Vertex centre = edge.centre();
                block((edge.sweepRadians() > 0 ? "G3" : "G2") + place(edge.end()) + " I"
                        + number(centre.x() - position.x()) + " J" + number(centre.y() - position.y()) + feed(speed));
                minutes += edge.length() / speed;
                position = edge.end();
            }
        }
    }

    Program end() {
        if (!running.isEmpty()) {
            block(machine.off());
        }
        block("M2");
        return new Program(text.toString(), rapidDistance, 60 * minutes);
    }

    private String feed(double speed) {
        String word = speed == feed ? "" : " F" + number(speed);
        feed = speed;
        return word;
    }

    private static String place(Vertex point) {
        return " X" + number(point.x()) + " Y" + number(point.y());
    }

    /** Always with its point, as some controllers read a whole number as thousandths. */
    private static String number(double value) {
        String digits = BigDecimal.valueOf(Math.round(value * 1e4), 4)
                .stripTrailingZeros()
                .toPlainString();
        return digits.contains(".") ? digits : digits + ".0";
    }

    private void block(String block) {
        text.append(block).append('\n');
    }
}
