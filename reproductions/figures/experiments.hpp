// The experiment behind the paper's Figures 2 to 5: cumulative absolute regret up to T = 10⁴.
//
// Each run draws σ, a game with N(0, σ²) entries and a saddle point, and etc's k from 100, 125, …,
// 2500. Run r has the same game, up to σ, for every contender and both lists of σ, so that
// differences can be paired.
#pragma once

#include <array>
#include <map>
#include <string>
#include <tuple>
#include <vector>

#include "saddle/numeric/moments.hpp"
#include "saddle/simulation/setting.hpp"

namespace saddle {

inline constexpr Count experiment_horizon = 10'000;
inline constexpr Count experiment_period = 200;  // between the points of a curve
inline constexpr Count early_round = 1000;
inline constexpr Count default_experiment_runs = 10'000;
inline constexpr std::array<std::size_t, 4> experiment_sizes{2, 3, 5, 10};

enum class Gaps {
  large,  // σ from {0.25, 0.5, 0.75, 1}
  small,  // σ from {0.1, 0.2}
};

inline const char* name_of(Gaps gaps) { return gaps == Gaps::large ? "large" : "small"; }

struct Panel {
  std::size_t size;  // of the square games
  Gaps gaps;

  std::string title() const;
};

// Every size with large gaps and then with small.
std::vector<Panel> all_panels();

struct Contender {
  std::string name;  // identifies it
  Learner learner;
  Sampling sampling = Sampling::cumulative;
  bool is_told_sigma = false;  // tsallis: s = σ instead of 1
};

Contender contender(const Learner& learner);
Contender informed_tsallis();

struct RunRegret {
  double early;  // at early_round
  double last;
  double sigma;
};

struct Series {
  std::vector<Moments> curve;  // after each period
  std::vector<RunRegret> runs;
};

// Computes each series when it is first asked for. Not for several threads at once.
class Experiments {
 public:
  Experiments(Seed seed, Count runs) : seed_(seed), runs_(runs) {}

  Seed seed() const { return seed_; }
  Count runs() const { return runs_; }
  // Each later batch is as many runs again, on new games.
  const Series& series(Panel panel, const Contender& contender, const Progress& progress = {},
                       Count batch = 0);

 private:
  Seed seed_;
  Count runs_;
  std::map<std::tuple<std::size_t, Gaps, std::string, Count>, Series> known_;
};

}  // namespace saddle
