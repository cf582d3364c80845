package io.nestline.geometry;

import java.util.ArrayList;
import java.util.List;

/** A closed loop of lines and arcs. Repeated points, a repeated first point among them, are dropped. */
public record Contour(List<Vertex> vertices) {
    public Contour {
        List<Vertex> distinct = new ArrayList<>(vertices.size());
        for (int index = 0; index < vertices.size(); index++) {
            Vertex vertex = vertices.get(index);
            Vertex next = vertices.get((index + 1) % vertices.size());
            if (vertex.x() != next.x() || vertex.y() != next.y()) {
                distinct.add(vertex);
            }
        }
        if (distinct.size() < 2) {
            throw new IllegalArgumentException("A contour needs at least two distinct points.");
        }
        vertices = List.copyOf(distinct);
    }

    public List<Edge> edges() {
        List<Edge> edges = new ArrayList<>(vertices.size());
        for (int index = 0; index < vertices.size(); index++) {
            edges.add(new Edge(vertices.get(index), vertices.get((index + 1) % vertices.size())));
        }
        return edges;
    }

    /** Positive when the contour runs counter-clockwise. */
    public double signedArea() {
        // Measured from a point of the contour, so that a drawing far from its origin loses no digits.
        Vertex origin = vertices.get(0);
        double area = 0;
        for (Edge edge : edges()) {
            double cross = (edge.start().x() - origin.x()) * (edge.end().y() - origin.y())
                    - (edge.start().y() - origin.y()) * (edge.end().x() - origin.x());
            area += cross / 2 + edge.bulgeArea();
        }
        return area;
    }

    public double length() {
        return edges().stream().mapToDouble(Edge::length).sum();
    }

    public Bounds bounds() {
        return edges().stream().map(Edge::bounds).reduce(Bounds::including).orElseThrow();
    }

    public Contour reversed() {
        List<Vertex> reversed = new ArrayList<>(vertices.size());
        for (int index = vertices.size(); index > 0; index--) {
            Vertex vertex = vertices.get(index % vertices.size());
            reversed.add(new Vertex(
                    vertex.x(), vertex.y(), 0 - vertices.get(index - 1).bulge()));
        }
        return new Contour(reversed);
    }

    public Contour scaled(double factor) {
        return new Contour(
                vertices.stream().map(vertex -> vertex.scaled(factor)).toList());
    }

    public Contour placed(Pose pose) {
        return new Contour(vertices.stream().map(pose::apply).toList());
    }
}
