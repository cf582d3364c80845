package io.nestline.engine.pattern;

import io.nestline.engine.type.Blank;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A plan in the making: the sheets that are settled, and the copies and the stock that are left. For one thread. */
public final class Remainder {
    private final Demand demand;
    private final List<Pattern> settled = new ArrayList<>();
    private final int[] wanted;
    private final int[] atHand;

    public Remainder(Demand demand) {
        this.demand = demand;
        wanted = demand.quantities();
        atHand = demand.catalogue().sheetsAtHand();
    }

    public static Remainder after(Demand demand, List<Pattern> sheets) {
        Remainder remainder = new Remainder(demand);
        sheets.forEach(sheet -> remainder.cut(sheet, 1));
        return remainder;
    }

    /** Settles the pattern up to so many times, less the copies that are not wanted. Returns how often. */
    public int cut(Pattern pattern, int most) {
        Pattern needed = pattern.within(wanted);
        int blank = needed.blank().index();
        int times = Math.min(Math.min(most, atHand[blank]), needed.counts().timesWithin(wanted));
        if (needed.counts().size() == 0) {
            return 0;
        }
        needed.counts().addTo(wanted, -times);
        atHand[blank] -= times;
        settled.addAll(Collections.nCopies(times, needed));
        return times;
    }

    public Demand demand() {
        return demand;
    }

    public List<Pattern> settled() {
        return settled;
    }

    /** By item. The array must not be changed. */
    public int[] wanted() {
        return wanted;
    }

    public int atHand(Blank blank) {
        return atHand[blank.index()];
    }

    /** The sheets, not rolls, of which some are left. */
    public List<Blank> sheetsAtHand() {
        return demand.catalogue().blanks().stream()
                .filter(blank -> atHand(blank) > 0 && !blank.stock().isRoll())
                .toList();
    }

    public boolean isEmpty() {
        return Arrays.stream(wanted).allMatch(copies -> copies == 0);
    }

    /** Of the copies that are left. */
    public double area() {
        double area = 0;
        for (int item = 0; item < wanted.length; item++) {
            area += wanted[item] * demand.area(item);
        }
        return area;
    }
}
