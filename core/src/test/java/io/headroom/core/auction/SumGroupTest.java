package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SumGroupTest {
    /** Two inner groups, of pairs 0 to 2 and 3 to 5, and two pairs in neither. */
    @Test
    void aPuzzleGivesTheFirstSubsetInRankThatMeetsEveryRange() {
        Random random = new Random(6);
        int solvable = 0;
        for (int round = 0; round < 400; round++) {
            Book book = Books.of(1, "", Books.crowd("-", 8, i -> 1 + random.nextInt(9)));
            int[] least = {random.nextInt(35), random.nextInt(12), random.nextInt(12)};
            int[] most =
                    IntStream.of(least).map(from -> from + random.nextInt(7)).toArray();
            List<SumGroup> groups = IntStream.range(0, 3)
                    .mapToObj(i -> new SumGroup(least[i], most[i]))
                    .toList();
            groups.get(0).addInner(groups.get(1));
            groups.get(0).addInner(groups.get(2));
            IntStream.range(0, 8).forEach(pair -> groups.get((pair / 3 + 1) % 3).addPair(pair));
            Optional<int[]> expected = IntStream.range(0, 256)
                    .mapToObj(bits -> IntStream.range(0, 8)
                            .map(pair -> (~bits >> (7 - pair) & 1) * book.size[pair])
                            .toArray())
                    .filter(taken -> {
                        int[] sums = {
                            IntStream.of(taken).sum(), taken[0] + taken[1] + taken[2], taken[3] + taken[4] + taken[5]
                        };
                        return IntStream.range(0, 3).allMatch(i -> least[i] <= sums[i] && sums[i] <= most[i]);
                    })
                    .findFirst();

            int[] cleared = new int[8];
            boolean solved = new SumPuzzle(
                            book,
                            new Watch(Supervisor.NONE, () -> null),
                            groups.get(0).separate(book),
                            false)
                    .solve(cleared);
            assertThat(solved).as("round %d", round).isEqualTo(expected.isPresent());
            expected.ifPresent(taken -> assertThat(cleared).isEqualTo(taken));
            solvable += solved ? 1 : 0;
        }
        assertThat(solvable).isBetween(40, 360);
    }

    /** One group makes 0, 4, 6 or 10, and the other 0, 5, 7 or 12, neither of them all or nothing. So together they make 9, 11 or 13. */
    @ParameterizedTest
    @CsvSource({"9, true", "10, false", "11, true", "13, true", "14, false", "8, false"})
    void narrowingRulesOutATotalThatTheInnerGroupsCannotShare(int total, boolean possible) {
        Book book = Books.of(1, "", "- 1:4; - 2:6; - 3:5; - 4:7");
        SumGroup outer = new SumGroup(total, total);
        for (int first : new int[] {0, 2}) {
            SumGroup inner = new SumGroup(1, 9);
            inner.addPair(first);
            inner.addPair(first + 1);
            outer.addInner(inner);
        }
        assertThat(outer.separate(book)).containsExactly(outer);
        outer.all().forEach(group -> group.prepare(book, 100));
        assertThat(outer.mayBeMet()).isEqualTo(possible);
    }

    @Test
    void aFlexiblePairTakesTheMostThatLeavesRoomForWhatMustFollow() {
        for (int total = 1; total < 37; total++) {
            Book book = Books.of(1, "", "- 1:20f; - 2:7; - 3:9");
            SumGroup group = new SumGroup(total, total);
            IntStream.range(0, 3).forEach(group::addPair);
            int[] cleared = new int[3];
            assertThat(new SumPuzzle(book, new Watch(Supervisor.NONE, () -> null), group.separate(book), false)
                            .solve(cleared))
                    .isTrue();
            int after = total <= 20 ? 0 : total <= 27 ? 7 : total <= 29 ? 9 : 16;
            assertThat(cleared[0]).isEqualTo(total - after);
        }
    }
}
