#include "saddle/reproductions/figures/comparisons.hpp"

#include <algorithm>
#include <iterator>

#include <boost/math/distributions/students_t.hpp>
#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/claims/shipped.hpp"

namespace saddle {
namespace {

std::vector<Ordering> elimination_below(const Learner& other) {
  return {{contender(ae()), contender(other)}, {contender(nue()), contender(other)}};
}

std::vector<Ordering> nue_below_ae() { return {{contender(nue()), contender(ae())}}; }

std::vector<Ordering> tsallis_leading_early() {
  std::vector<Ordering> orderings;
  for (const Learner& other : {etc(), ae(), nue()}) {
    orderings.push_back({contender(tsallis()), contender(other), &RunRegret::early});
  }
  return orderings;
}

std::string three_digits(double number) { return rounded_text(Rational(number), 3); }

// Also says how each size of game fared, since the claims differ between them.
Finding test_orderings(Experiments& experiments, const std::vector<Ordering>& orderings,
                       const std::vector<Gaps>& all_gaps = {Gaps::large, Gaps::small},
                       Count batches = 1) {
  Finding finding;
  for (const std::size_t size : experiment_sizes) {
    Finding of_size;
    std::string too_close;
    for (const Gaps gaps : all_gaps) {
      for (const Ordering& ordering : orderings) {
        const Comparison comparison = ordering.test(experiments, {size, gaps}, batches);
        const std::string line = ordering.text({size, gaps}, comparison);
        for (Finding* tally : {&finding, &of_size}) {
          tally->add(comparison.verdict, Evidence::experiment, [&] { return Witness{line}; });
        }
        if (comparison.verdict == Verdict::inconclusive) {
          too_close += fmt::format(" Too close for the runs made: {}.", line);
        }
      }
    }
    finding.remarks.push_back(fmt::format("On {0}×{0} games: {1}. Comparisons: {2}.{3}", size,
                                          name_of(of_size.standing()), of_size.cases.text(),
                                          too_close));
  }
  return finding;
}

// The next two races are too close for one batch of runs to call at every seed.
Finding test_nue_beats_ae(Experiments& experiments) {
  return test_orderings(experiments, nue_below_ae(), {Gaps::large, Gaps::small}, 6);
}

Finding test_beats_tsallis(Experiments& experiments) {
  Finding finding = test_orderings(experiments, elimination_below(tsallis()));
  const Ordering fair{informed_tsallis(), contender(ae())};
  const Panel panel{2, Gaps::large};
  const Comparison comparison = fair.test(experiments, panel, 16);
  finding.remarks.push_back(
      fmt::format("Told σ as the others are, tsallis {} ae ({}).",
                  comparison.verdict == Verdict::holds ? "beats" : "is not seen to beat",
                  fair.text(panel, comparison)));
  return finding;
}

Finding test_small_gap(Experiments& experiments) {
  constexpr double factor = 1.5;
  const auto compare = [&](const Contender& who) {
    return compare_paired(
        experiments.series({2, Gaps::large}, who),
        [](const RunRegret& run) { return factor * run.last / run.sigma; },
        experiments.series({2, Gaps::small}, who),
        [](const RunRegret& run) { return run.last / run.sigma; });
  };
  const auto ratio = [](const Comparison& comparison) {
    return rounded_text(Rational(factor * comparison.higher_mean / comparison.lower_mean), 2);
  };
  const Comparison plain = compare(contender(tsallis()));
  Finding finding;
  finding.add(plain.verdict, Evidence::experiment,
              [&] { return Witness{"the ratio is " + ratio(plain)}; });
  finding.remarks.push_back(
      fmt::format("The ratio is {}. Once tsallis is told σ it is {}: the small gaps are the large "
                  "ones in other units, since the noise shrinks with them.",
                  ratio(plain), ratio(compare(informed_tsallis()))));
  return finding;
}

}  // namespace

Comparison compare_paired(const Series& lower, const Reading& read_lower, const Series& higher,
                          const Reading& read_higher, Count looks) {
  Moments lows;
  Moments leads;
  for (std::size_t run = 0; run < lower.runs.size(); ++run) {
    lows.add(read_lower(lower.runs[run]));
    leads.add(read_higher(higher.runs[run]) - read_lower(lower.runs[run]));
  }
  Comparison comparison{Verdict::inconclusive, lows.mean(), lows.mean() + leads.mean()};
  if (leads.count() < 2) return comparison;
  const boost::math::students_t law(static_cast<double>(leads.count() - 1));
  const double errors = quantile(complement(law, to_double(CheckOptions().alpha / (2 * looks))));
  if (std::abs(leads.mean()) > errors * leads.standard_error()) {
    comparison.verdict = leads.mean() > 0 ? Verdict::holds : Verdict::refuted;
  }
  return comparison;
}

Comparison Ordering::test(Experiments& experiments, Panel panel, Count batches) const {
  Series lows;
  Series highs;
  for (Count batch = 0;; ++batch) {
    std::ranges::copy(experiments.series(panel, lower, {}, batch).runs,
                      std::back_inserter(lows.runs));
    std::ranges::copy(experiments.series(panel, higher, {}, batch).runs,
                      std::back_inserter(highs.runs));
    const Comparison comparison = compare_paired(lows, when, highs, when, batches);
    if (comparison.verdict != Verdict::inconclusive || batch + 1 >= batches) return comparison;
  }
}

std::string Ordering::text(Panel panel, const Comparison& comparison) const {
  return fmt::format("{}{}: {} {} against {} {}", panel.title(),
                     when == &RunRegret::early ? fmt::format(", round {}", early_round) : "",
                     lower.name, three_digits(comparison.lower_mean), higher.name,
                     three_digits(comparison.higher_mean));
}

std::vector<Ordering> described_orderings(Panel panel) {
  std::vector<Ordering> all;
  for (const auto& part :
       {elimination_below(etc()), elimination_below(tsallis()), nue_below_ae(),
        panel.gaps == Gaps::large ? tsallis_leading_early() : std::vector<Ordering>()}) {
    all.insert(all.end(), part.begin(), part.end());
  }
  return all;
}

CodedTests all_tests(Experiments& experiments) {
  CodedTests tests = theory_tests();
  const auto add = [&](const char* name, Finding (*test)(Experiments&)) {
    tests.emplace_back(name, [&experiments, test](Seed) { return test(experiments); });
  };
  add("beats-etc", [](Experiments& all) { return test_orderings(all, elimination_below(etc())); });
  add("beats-tsallis", test_beats_tsallis);
  add("nue-beats-etc", [](Experiments& all) {
    return test_orderings(all, {{contender(nue()), contender(etc())}});
  });
  add("nue-beats-ae", test_nue_beats_ae);
  add("tsallis-early",
      [](Experiments& all) { return test_orderings(all, tsallis_leading_early(), {Gaps::large}); });
  add("small-gap", test_small_gap);
  return tests;
}

}  // namespace saddle
