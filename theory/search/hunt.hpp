// The state of one search, and its three stages. It may go on in a wider region.
#pragma once

#include "saddle/theory/search/climbers.hpp"

namespace saddle {

class Hunt {
 public:
  // It will explore so many regions, each with an equal share of the effort.
  Hunt(const SearchOptions& options, int regions);

  // Draws, climbs, and checks the closest call, until it has a witness. Each region must contain
  // the one before. Throws InputError if no setting of the region meets the assumptions.
  void explore(const Region& region);

  // For O(x): counts as informative each game on which regret/x could have passed this.
  void count_those_above(const Rational& ratio);

  SearchResult result;

 private:
  void draw(const Region& region, Count games, Work budget);
  void climb(const Region& region, Count steps, Work budget);
  void check_closest(const Region& region);

  // make(i) for each i below `count`, in parallel where that is safe; then take(i), in order, until
  // there is a witness.
  void in_batch(const Region& region, std::size_t count,
                const std::function<void(std::size_t)>& make,
                const std::function<void(std::size_t)>& take) const;
  // Shrinks and confirms the setting if it is a suspect. Returns the best check of it.
  Check pursue(const Region& region, const Pilot& found);
  Counterexample confirm(const Region& region, Setting suspect, Count min_runs, Count runs);
  Count confirming_runs(const Region& region, const Setting& setting) const;
  // Pursues a new game, counts it, and offers it to the climbers.
  void take_in(const Region& region, Pilot& found, const Pilot* parent);
  // In place of any earlier count of it.
  void count(Pilot& found, const Check& outcome);
  void count_skipped(const std::string& cause);
  void report_stage(double start, double share) const;

  const SearchOptions& options_;
  int regions_;
  int regions_done_ = 0;
  CheckOptions quiet_;
  CheckOptions pilots_;
  Climbers climbers_;
  Count draws_ = 0;
  Count generations_ = 0;
  Count confirmations_ = 0;

  struct Measured {
    Rational ceiling;  // the greatest regret/x that any learner could have there
    Evidence evidence;
    bool was_drawn;
  };
  std::vector<Measured> measured_;
  // A family may have few settings, and one that is drawn again is no new evidence.
  std::set<std::string> seen_;
};

// What search() does behind its door.
SearchResult search(const Statement& statement, const SearchOptions& options);

// Roughly the least work of a search that finds nothing. It makes no runs.
Work foreseen_work(const Statement& statement, const SearchOptions& options);

}  // namespace saddle
