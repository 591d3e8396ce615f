package dev.windlass.solver.papers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RankingTest {
    private static List<Score> scores(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(k -> new Score(pairs[2 * k], pairs[2 * k + 1], 0))
                .toList();
    }

    @Property(tries = 50, seed = "1")
    void aRankIsOneMoreThanTheWorstOfThoseThatDominate(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Score> scores = Stream.generate(() -> new Score(
                        random.nextInt(12), random.nextInt(12), random.nextInt(5) == 0 ? random.nextDouble() : 0))
                .limit(60)
                .distinct()
                .toList();
        Ranking ranking = new Ranking(scores);

        for (int k = 0; k < scores.size(); k++) {
            Score score = scores.get(k);
            int worst = IntStream.range(0, scores.size())
                    .filter(j -> scores.get(j).dominates(score))
                    .map(ranking::rank)
                    .max()
                    .orElse(-1);
            assertThat(ranking.rank(k)).isEqualTo(worst + 1);
        }
    }

    @Test
    void theParetoFractionKeepsTheEndsAndMakesRoomForLaterFronts() {
        Ranking ranking = new Ranking(scores(0, 10, 1, 9, 5, 5, 10, 0, 6, 6, 7, 7));

        assertThat(ranking.survivors(4, 4)).containsExactly(0, 3, 2, 1);
        assertThat(ranking.survivors(4, 2)).containsExactly(0, 3, 4, 5);
        assertThat(ranking.survivors(5, 2)).containsExactly(0, 3, 4, 5, 2);
    }

    @Test
    void thinningKeepsTheEndsAndTheKneeUnlessAFavouriteTakesItsPlace() {
        List<Score> front = scores(0, 10, 1, 9, 2, 2, 9, 1, 10, 0);

        assertThat(Thinning.keep(front, score -> score, 3, -1)).isEqualTo(scores(0, 10, 2, 2, 10, 0));
        assertThat(Thinning.keep(front, score -> score, 3, 1)).isEqualTo(scores(0, 10, 1, 9, 10, 0));
        assertThat(Thinning.keep(front, score -> score, 2, 1)).isEqualTo(scores(0, 10, 10, 0));
    }
}
