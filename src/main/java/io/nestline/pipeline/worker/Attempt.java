package io.nestline.pipeline.worker;

import io.nestline.pipeline.stored.Allotment;
import io.nestline.pipeline.stored.Claims;
import io.nestline.pipeline.stored.Instruction;
import io.nestline.pipeline.stored.QueueEvent;
import io.nestline.pipeline.stored.QueuedOrder;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A worker's hold on one job, shared by the thread that nests it and the one that hears the dispatcher. */
final class Attempt {
    final long lease;
    final List<QueuedOrder> orders;
    final Claims claims;
    final @Nullable String failure;
    final QueueEvent.@Nullable Saved earlier;

    final @Nullable Allotment allotment;

    private volatile boolean finishing;
    private volatile boolean dropped;
    private boolean done;
    private int confirmedEpoch;

    /** From the start of a commit until it is known to be over, one way or the other. */
    private boolean committing;

    Attempt(Instruction instruction) {
        lease = instruction.lease();
        orders = Objects.requireNonNull(instruction.orders());
        claims = Objects.requireNonNull(instruction.claims());
        failure = instruction.failure();
        earlier = instruction.saved();
        allotment = instruction.allotment();
        finishing = instruction.action() == Instruction.Action.FINISH;
        confirmedEpoch = instruction.epoch();
    }

    synchronized void hear(Instruction instruction) {
        switch (instruction.action()) {
            case NEST, FINISH -> {
                finishing |= instruction.action() == Instruction.Action.FINISH;
                confirmedEpoch = instruction.epoch();
            }
            case DROP, DONE -> {
                done |= instruction.action() == Instruction.Action.DONE;
                dropped = true;
            }
        }
        notifyAll();
    }

    synchronized void drop() {
        dropped = true;
        notifyAll();
    }

    boolean isDropped() {
        return dropped;
    }

    boolean shouldEndSearch() {
        return dropped || finishing;
    }

    /** Once false, it stays so, and nothing of this attempt is published any more. */
    synchronized boolean mayYetCommit() {
        return committing || !dropped;
    }

    synchronized boolean isConfirmed(int epoch) {
        return confirmedEpoch == epoch;
    }

    /** Waits until the producer of that epoch is confirmed. False if the job is dropped first. */
    synchronized boolean beginCommit(int epoch) throws InterruptedException {
        while (!dropped && confirmedEpoch != epoch) {
            wait();
        }
        committing = !dropped;
        return committing;
    }

    /** No transaction of it is under way or in doubt. */
    synchronized void settle() {
        committing = false;
    }

    /** Whether a commit that threw has turned out to have succeeded. */
    synchronized boolean isDone() {
        return done;
    }
}
