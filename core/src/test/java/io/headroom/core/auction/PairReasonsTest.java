package io.headroom.core.auction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each outcome is given by hand, in rising price. {@link Books} has the notation. */
class PairReasonsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        10 |         | - 10:10; - 20:5f            | 10 0    | 1 | true  | ABOVE_CURVE
        10 |         | - 10:10; - 20:5f            | 10 0    | 1 | false | NOT_PROVEN
        10 |         | - 10:10; - 20:5             | 10 0    | 1 | true  | ABOVE_CURVE
        10 |         | - 10:9; - 20:50             | 9 0     | 1 | true  | TOO_LARGE
        10 |         | - 10:10; - 20:5y            | 10 0    | 1 | true  | BARRED
        10 |         | - 10:50; - 20:10            | 0 10    | 1 | true  | FILLS_ROOM
        10 |         | - 10:50; - 20:10            | 0 10    | 1 | false | NOT_PROVEN
        10 |         | - 10:50; - 20:10            | 0 10    | 0 | true  | ABOVE_CURVE
        10 |         | - 5:9; - 10:50; - 20:1      | 0 0 1   | 0 | true  | TOO_LARGE
        10 | A 9 9   | - 5:9; - 10:50; A 20:10     | 0 0 10  | 0 | true  | TOO_LARGE
        10 |         | - 10:50 20:1                | 0 0     | 1 | true  | WAITING_FOR_CHEAPER_PAIR
        10 |         | - 10:10; - 20:5 30:5        | 10 0 0  | 2 | true  | ABOVE_CURVE
        10 |         | - 5:3 10:50; - 20:10        | 0 0 10  | 1 | true  | WAITING_FOR_CHEAPER_PAIR
        10 | A 1 3   | - 10:10; A 20:5 30:1        | 10 0 0  | 2 | true  | WAITING_FOR_CHEAPER_PAIR
        10 | A 1 3   | - 10:10; A 20:5 30:1        | 10 0 0  | 1 | true  | TOO_LARGE_FOR_AREA
        10 | A 0 3   | - 10:10; A 20:5             | 10 0    | 1 | true  | ABOVE_CURVE
        10 | A 0 3   | A 10:5f                     | 3       | 0 | true  | TURNED_AWAY
        10 | A 0 50  | - 10:9; A 20:50             | 9 0     | 1 | true  | TOO_LARGE
        10 | A 3 9   | - 10:10; A 20:5f            | 10 3    | 1 | true  | NEEDED_FOR_AREA
        10 | A 3 9   | - 10:10; A 20:1 30:3        | 10 1 3  | 1 | true  | NEEDED_FOR_LATER_PAIR
        10 | A 3 9   | - 10:10; A 20:1 30:3        | 10 1 3  | 2 | true  | NEEDED_FOR_AREA
        10 |         | - 10:50; - 20:10 30:1       | 0 10 0  | 1 | true  | FILLS_ROOM
        10 | A 3 9   | - 10:10; A 20:1; *A 30:3y   | 10 1 3  | 1 | true  | NEEDED_FOR_EXEMPT_PAIR
        10 | A 3 9   | - 10:10; A 20:1; *A 30:3y   | 10 0 0  | 2 | true  | WAITING_FOR_ONE_YEAR_PAIRS
        10 | A 3 3   | - 10:10; A 20:1; *A 30:3y   | 10 1 0  | 2 | true  | TOO_LARGE_FOR_AREA
        10 | A 3 9   | - 10:50; - 15:10; A 20:1; *A 30:3y | 0 10 1 3 | 1 | true | FILLS_ROOM
        10 |         | - 10:10; - 20:10; *- 30:3y  | 10 10 0 | 1 | true  | FILLS_ROOM
        10 |         | - 10:10; - 20:10; *- 30:3y  | 10 10 0 | 2 | true  | ABOVE_CURVE
        10 |         | - 10:10; - 10:10            | 10 0    | 1 | true  | LOST_TIE
        10 |         | - 10:10; - 10:10            | 10 0    | 1 | false | NOT_PROVEN
        10 |         | - 10:10f; - 10:10f          | 10 0    | 1 | true  | LOST_TIE
        10 |         | - 10:10f; - 10:10f          | 10 0    | 0 | true  | IN_MERIT
        """)
    void eachPairHasTheReasonThatHoldsOfIt(
            int demanded, String areas, String offers, String cleared, int pair, boolean proven, Reason expected) {
        int[] outcome =
                Stream.of(cleared.split(" ")).mapToInt(Integer::parseInt).toArray();
        assertThat(new PairReasons(Books.of(demanded, areas, offers), outcome, proven)
                        .of(pair)
                        .reason())
                .isEqualTo(expected);
    }

    /** The first offer has cleared, and the second, at the same price, has not. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        A 0 9; B 0 9         | A 10:5  | B 10:5  | true
        A 0 9; B 0 5         | A 10:5  | B 10:5  | true
        A 0 9; B 0 4         | A 10:5  | B 10:5  | false
        A 1 9; B 0 9         | A 10:5  | B 10:5  | false
        A 4 9; B 0 9         | A 10:5f | B 10:5f | true
        A 5 9; B 0 9         | A 10:5f | B 10:5f | false
        A 0 9; B 0 9         | A 10:5  | B 10:5f | true
        A 0 9; B 0 9         | A 10:5  | B 10:4f | false
        A 0 9; B 0 9         | A 10:5  | B 10:4  | false
        A 0 9; B 0 9         | A 10:5f | B 10:4  | true
        A 5 5; B 0 9 A       | A 10:5  | B 10:5  | true
        """)
    void aTieIsLostOnlyWhereTheSwapBreaksNoLimit(String areas, String winner, String loser, boolean lost) {
        Book book = Books.of(5, areas, winner + "; " + loser);
        int first = book.ranked.get(0).offer().unit().equals("U0") ? 0 : 1;
        int[] cleared = new int[2];
        cleared[first] = 5;
        assertThat(new PairReasons(book, cleared, true).of(1 - first).reason() == Reason.LOST_TIE)
                .isEqualTo(lost);
    }
}
