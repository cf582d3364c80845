package io.nestline.cad.mending;

import io.nestline.cad.sketch.DrawnLine;
import io.nestline.cad.sketch.Sketch;
import io.nestline.geometry.Contour;
import io.nestline.geometry.Edge;
import io.nestline.geometry.Trail;
import io.nestline.geometry.Vertex;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/**
 * Joins loose edges into loops. Ends that coincide meet first, and then the loose ones, nearest first, so that edges
 * shorter than the tolerance stay in their place.
 */
public final class Chainer {
    private static final class Node {
        final Vertex place;
        final List<Link> links = new ArrayList<>();

        Node(Vertex place) {
            this.place = place;
        }
    }

    /** An edge in one direction. Its twin is the same edge the other way. */
    private static final class Link {
        final double bulge;
        Node from;
        Link twin = this;
        boolean walked;

        Link(Node from, double bulge) {
            this.from = from;
            this.bulge = bulge;
        }

        Vertex vertex() {
            return new Vertex(from.place.x(), from.place.y(), bulge);
        }

        Edge edge() {
            return new Edge(vertex(), twin.from.place);
        }

        /** Some way along, so that a line and a curve that leave together are told apart. */
        double heading(double distance) {
            return from.place.headingTo(edge().pointAt(distance / edge().length()));
        }
    }

    private record Gap(Node one, Node other, double size) {}

    /** Ends this close differ only by a file's rounding. */
    private static final double COINCIDENT_MILLIMETRES = 1e-3;
    /** Looking further tells a tangent curve from a line better, but follows less how an edge leaves its fork. */
    private static final double LONGEST_LOOK_MILLIMETRES = 2;

    private final Sketch sketch;
    private final double tolerance;
    private final double coincident;
    private final List<Node> nodes = new ArrayList<>();
    private final PointIndex<Node> junctions;
    private final PointIndex<Edge> edgesOfLoops;
    private final List<Contour> loops = new ArrayList<>();
    private final List<Vertex> forks = new ArrayList<>();
    private int repeatedEdges;

    Chainer(Sketch sketch) {
        this.sketch = sketch;
        tolerance = Math.max(1e-6, sketch.options.joinMillimetres());
        coincident = Math.min(COINCIDENT_MILLIMETRES, tolerance);
        junctions = new PointIndex<>(coincident, node -> node.place, sketch);
        edgesOfLoops = new PointIndex<>(coincident, edge -> edge.pointAt(0.5), sketch);
    }

    public static Chains chain(List<DrawnLine> lines, Sketch sketch) {
        return new Chainer(sketch).chain(lines.stream().map(line -> line.trail).toList());
    }

    public Chains chain(List<Trail> trails) {
        List<Edge> loose = new ArrayList<>();
        for (Trail trail : trails) {
            if (trail.start().distanceTo(trail.end()) <= coincident
                    && trail.edges().size() > 1
                    && trail.length() > 4 * tolerance) {
                // A loop that is drawn as one stays one, though it may share edges with its neighbours.
                loops.add(new Contour(trail.edges().stream().map(Edge::start).toList()));
                trail.edges().forEach(edgesOfLoops::add);
            } else {
                loose.addAll(trail.edges());
            }
        }
        loose.forEach(this::link);
        closeGaps();
        List<Trail> open = pruneOpenRuns();
        walkFaces();
        return new Chains(loops, open, repeatedEdges, forks, List.of());
    }

    private void link(Edge edge) {
        Node from = node(edge.start());
        Node to = node(edge.end());
        if (from == to) {
            return;
        }
        Vertex middle = edge.pointAt(0.5);
        sketch.step(from.links.size());
        boolean repeated = from.links.stream()
                .anyMatch(
                        link -> link.twin.from == to && link.edge().pointAt(0.5).distanceTo(middle) <= tolerance / 4);
        if (repeated || edgesOfLoops.near(middle).stream().anyMatch(other -> liesWithin(edge, other))) {
            repeatedEdges++;
            return;
        }
        Link there = new Link(from, edge.start().bulge());
        Link back = new Link(to, 0 - edge.start().bulge());
        there.twin = back;
        back.twin = there;
        from.links.add(there);
        to.links.add(back);
    }

    /** Of two edges with one middle. A slot at the middle of a side does not repeat that side, nor does a line across it. */
    private boolean liesWithin(Edge edge, Edge other) {
        double reach = edge.length() / other.length() / 2;
        Vertex one = other.pointAt(Math.max(0, 0.5 - reach));
        Vertex two = other.pointAt(Math.min(1, 0.5 + reach));
        return Math.min(one.distanceTo(edge.start()), two.distanceTo(edge.start())) <= tolerance;
    }

    private Node node(Vertex point) {
        List<Node> near = junctions.near(point);
        if (near.isEmpty()) {
            Node node = new Node(new Vertex(point.x(), point.y()));
            junctions.add(node);
            nodes.add(node);
            return node;
        }
        return near.get(0);
    }

    /** Loose ends join each other before one that is left joins a corner. */
    private void closeGaps() {
        PointIndex<Node> all = new PointIndex<>(tolerance, node -> node.place, sketch);
        nodes.forEach(all::add);
        List<Gap> gaps = new ArrayList<>();
        for (Node end : nodes) {
            for (Node other : end.links.size() == 1 ? all.near(end.place) : List.<Node>of()) {
                sketch.step(1);
                gaps.add(new Gap(end, other, end.place.distanceTo(other.place)));
            }
        }
        gaps.sort(Comparator.comparingDouble(Gap::size));
        for (boolean onlyEnds : new boolean[] {true, false}) {
            for (Gap gap : gaps) {
                boolean open = gap.one != gap.other && gap.one.links.size() == 1 && !gap.other.links.isEmpty();
                if (open && (!onlyEnds || gap.other.links.size() == 1) && gap.one.links.get(0).twin.from != gap.other) {
                    Link link = gap.one.links.remove(0);
                    link.from = gap.other;
                    gap.other.links.add(link);
                }
            }
        }
    }

    private List<Trail> pruneOpenRuns() {
        List<Trail> open = new ArrayList<>();
        Deque<Node> ends = new ArrayDeque<>(nodes);
        for (Node node = ends.poll(); node != null; node = ends.poll()) {
            List<Vertex> run = new ArrayList<>();
            while (node.links.size() == 1) {
                Link link = node.links.remove(0);
                run.add(link.vertex());
                node = link.twin.from;
                node.links.remove(link.twin);
            }
            if (!run.isEmpty()) {
                run.add(node.place);
                open.add(new Trail(run));
            }
        }
        return open;
    }

    /** Turning as far left as possible at each junction walks round each enclosed area once, counter-clockwise. */
    private void walkFaces() {
        for (Node node : nodes) {
            if (node.links.size() > 2) {
                double distance = node.links.stream()
                        .mapToDouble(link -> link.edge().length() / 2)
                        .reduce(LONGEST_LOOK_MILLIMETRES, Math::min);
                node.links.sort(Comparator.comparingDouble(link -> link.heading(distance)));
                forks.add(node.place);
            }
        }
        for (Node node : nodes) {
            for (Link first : node.links) {
                List<Vertex> face = new ArrayList<>();
                for (Link link = first; !link.walked; ) {
                    link.walked = true;
                    face.add(link.vertex());
                    List<Link> onward = link.twin.from.links;
                    sketch.step(onward.size() / 4);
                    link = onward.get(Math.floorMod(onward.indexOf(link.twin) - 1, onward.size()));
                }
                // The outside is walked too, clockwise. A figure of eight has no inside, and is kept to be refused.
                if (face.size() > 1 && new Contour(face).signedArea() > (first.twin.walked ? 0 : -1e-9)) {
                    loops.add(new Contour(face));
                }
            }
        }
    }
}
