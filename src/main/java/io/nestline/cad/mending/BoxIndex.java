package io.nestline.cad.mending;

import io.nestline.geometry.Jts;
import io.nestline.geometry.Vertex;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Things by their boxes. Adding ends with the first question. */
public final class BoxIndex<T> {
    private final STRtree tree = new STRtree();

    public void add(Envelope box, T thing) {
        tree.insert(box, thing);
    }

    public void add(Vertex point, T thing) {
        add(new Envelope(Jts.coordinate(point)), thing);
    }

    @SuppressWarnings("unchecked")
    public List<T> near(Envelope box, double reach) {
        Envelope grown = new Envelope(box);
        grown.expandBy(reach);
        return tree.query(grown);
    }

    public List<T> near(Vertex point, double reach) {
        return near(new Envelope(Jts.coordinate(point)), reach);
    }
}
