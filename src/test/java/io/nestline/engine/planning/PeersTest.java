package io.nestline.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.nestline.engine.Team;
import io.nestline.engine.plan.Fill;
import io.nestline.engine.plan.Piece;
import io.nestline.engine.plan.Plan;
import io.nestline.engine.type.Catalogue;
import io.nestline.engine.type.Kind;
import io.nestline.engine.type.TypeStore;
import io.nestline.geometry.Shape;
import io.nestline.model.Order;
import io.nestline.model.Part;
import io.nestline.model.Stock;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the workers on one order tell each other, by a clock that the test moves. */
class PeersTest {
    private long now;
    private final Member lead = new Member(Team.LEAD);
    private final Member second = new Member(40);

    private final class Member {
        final Catalogue catalogue = new Catalogue(
                Order.of(
                        "tiles",
                        List.of(Part.of("tile", Shape.rectangle(10, 10), 4)),
                        List.of(Stock.sheets("strip", 100, 10))),
                new TypeStore(1_000_000).open());
        final Gate gate = new Gate(catalogue, nesting -> {});
        final Team team;
        final Peers peers;

        Member(long number) {
            team = new Team(number, () -> now);
            gate.offer(new Plan(List.of(pair(30), pair(30))));
            peers = new Peers(team, catalogue, gate, gate::offer);
        }

        Fill pair(double gap) {
            Kind tile = catalogue.kinds().get(0);
            Piece origin = new Piece(tile, tile.orientations()[0], 0, 0);
            Piece first = origin.moved(-origin.left(), -origin.bottom());
            return Fill.tight(catalogue.blanks().get(0), List.of(first, first.moved(10 + gap, 0)));
        }

        void searches(Runnable meanwhile) {
            peers.during(evaluations -> 0, budget -> meanwhile.run());
        }

        List<Team.Report> tell(Member... others) {
            List<Team.Report> reports = team.due();
            List.of(others).forEach(other -> reports.forEach(other.team::hear));
            return reports;
        }
    }

    private void together(Runnable test) {
        lead.searches(() -> second.searches(() -> {
            second.tell(lead);
            lead.tell(second);
            second.tell(lead);
            test.run();
        }));
    }

    private void waitSeconds(int seconds) {
        now += Duration.ofSeconds(seconds).toNanos();
    }

    @Test
    void aLeadKeepsItsPlansToItselfOnceTheOthersHaveFallenSilent() {
        together(() -> {
            lead.gate.offer(new Plan(List.of(lead.pair(1), lead.pair(1))));
            waitSeconds(4);
            assertThat(lead.tell()).extracting(Team.Report::news).containsExactly(Team.News.PRESENT);
        });
    }

    @Test
    void aPlanThatWasTriedIsHandedOnOnceAndRanksNowhere() {
        together(() -> {
            second.peers.tellTried(new Plan(List.of(second.pair(2), second.pair(2))));
            second.tell(lead);

            assertThat(lead.peers.members()).isEqualTo(2);
            assertThat(lead.peers.takeTried())
                    .extracting(plan -> plan.last().length())
                    .containsExactly(22.0);
            assertThat(lead.peers.takeTried()).isEmpty();
            assertThat(lead.gate.plan().last().length()).isEqualTo(50);
        });
    }

    @Test
    void aMemberThatIsAloneTellsNothingOfWhatItTries() {
        lead.searches(() -> {
            lead.peers.tellTried(new Plan(List.of(lead.pair(2), lead.pair(2))));

            assertThat(lead.tell()).extracting(Team.Report::news).containsExactly(Team.News.PRESENT);
        });
    }

    @Test
    void aNewcomerIsToldTheBestPlanAtOnce() {
        lead.searches(() -> {
            lead.gate.offer(new Plan(List.of(lead.pair(1), lead.pair(1))));

            assertThat(lead.tell()).allMatch(report -> report.layouts().isEmpty());
            second.searches(() -> {
                second.tell(lead);
                lead.tell(second);
                assertThat(second.gate.plan().last().length()).isEqualTo(21);
            });
        });
    }

    @Test
    void aPlanIsToldOnceASecondIfItHasChangedAndOtherwiseSeldom() {
        together(() -> {
            second.gate.offer(new Plan(List.of(second.pair(9), second.pair(9))));
            assertThat(second.tell()).isEmpty();
            for (int seconds : new int[] {1, 10}) {
                waitSeconds(seconds);
                assertThat(second.tell()).extracting(Team.Report::news).containsExactly(Team.News.BEST);
                waitSeconds(1);
                assertThat(second.tell()).extracting(Team.Report::news).containsExactly(Team.News.PRESENT);
            }
        });
    }
}
