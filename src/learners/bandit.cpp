#include "saddle/learners/bandit.hpp"

namespace saddle {

Matrix<Count> first_rounds_of(const Matrix<Count>& wanted, Count rounds) {
  Matrix<Count> done(wanted.pairs());
  while (rounds > 0) {
    Count short_pairs = 0;
    for (const Pair pair : wanted.pairs()) short_pairs += done[pair] < wanted[pair] ? 1 : 0;
    if (short_pairs == 0) break;
    // Make as many full passes as are sure to fit, or else the last, partial pass.
    const Count passes = std::max<Count>(rounds / short_pairs, 1);
    for (const Pair pair : wanted.pairs()) {
      const Count times = std::min({passes, wanted[pair] - done[pair], rounds});
      done[pair] += times;
      rounds -= times;
    }
  }
  return done;
}

}  // namespace saddle
