// A learner against a noisy function, whose matrix it is never told.
#include <iostream>

#include <saddle/saddle.hpp>

int main() {
  // Stands in for your simulator or measurement. It returns the row player's payoff.
  saddle::Random random(7);
  const auto payoff = [&](std::size_t row, std::size_t column) {
    const double attack = static_cast<double>(row) - 2;
    const double defence = static_cast<double>(column) - 1;
    return defence * defence - attack * attack + 0.5 * random.normal();
  };

  const saddle::Task task{.shape = {4, 3}, .horizon = 20'000};
  const double sigma = 0.5;
  const saddle::Learned learned = saddle::learn(saddle::optimistic(), payoff, task, sigma);

  const saddle::Pair pair = learned.settled;
  std::cout << "settled on row " << pair.row << ", column " << pair.column << " after playing it "
            << learned.plays[pair] << " times; mean payoff " << learned.estimates[pair] << '\n';
}
