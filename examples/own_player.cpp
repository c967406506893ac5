// A player that holds one side, checked against every opponent.
#include <algorithm>
#include <iostream>

#include <saddle/saddle.hpp>

using namespace saddle;

// Explores with probability 1/10, and otherwise plays the action of greatest estimated payoff.
class Greedy : public players::Player {
 public:
  explicit Greedy(const players::Seat& seat) : gains_(seat.actions) {}

  void choose(players::Choice& choice) override {
    std::ranges::fill(choice.probabilities, 0.1 / static_cast<double>(gains_.size()));
    choice.probabilities[std::ranges::max_element(gains_) - gains_.begin()] += 0.9;
  }

  void observe(const players::Feedback& seen) override {
    gains_[seen.action] += seen.payoff / seen.probability;
  }

 private:
  std::vector<double> gains_;
};

int main() {
  const Learner greedy = players::make_player<Greedy>("greedy");
  const Bound bound = typed_bound("sqrt(2*m*T*ln(m))", greedy, Regret::row);
  const Setting setting{
      parse_game("[[0.9, 0.2], [0.1, 0.6]]"), 1, 500, {.opponent = "any"}, Noise::bernoulli};
  const Check result = check(bound, setting, {.runs = 2000});
  std::cout << name_of(result.verdict) << " against " << result.opponent.value_or("") << '\n';
}
