// The five theorems, each on the games that are known to be hard for it.
#include <algorithm>

#include <fmt/format.h>

#include "saddle/theory/bounds/formulas.hpp"
#include "saddle/theory/claims/cases.hpp"
#include "saddle/theory/claims/lists.hpp"
#include "saddle/theory/evidence/describe.hpp"
#include "saddle/theory/evidence/replay.hpp"

namespace saddle {
namespace {

struct Trial {
  std::string title;
  Setting setting;
  bool discard_fallback = false;
  std::optional<Regret> regret = {};
};

// Every trial that refutes is a witness; the others are reported as well.
Finding run_trials(const Bound& claimed, const std::vector<Trial>& trials, Seed seed) {
  Finding finding;
  std::vector<Witness> witnesses;
  for (const Trial& trial : trials) {
    Bound bound = claimed;
    bound.regret = trial.regret.value_or(claimed.regret);
    CheckOptions options{
        .seed = seed, .discard_fallback = trial.discard_fallback, .min_runs = witness_runs};
    const Check result = check(bound, trial.setting, options);
    if (result.evidence == Evidence::exact) options.min_runs = CheckOptions().min_runs;
    const std::string outcome = fmt::format("{}: {}", trial.title, comparison_text(result));
    Witness witness{outcome,       replay_command(bound, claimed.regret, trial.setting, options),
                    result,        result.evidence,
                    trial.setting, trial.title};
    finding.add(result, [&] { return witness; });
    if (result.verdict == Verdict::refuted) {
      witnesses.push_back(witness);
    } else {
      finding.remarks.push_back(fmt::format("This trial gave the verdict \"{}\" instead: {}.",
                                            name_of(result.verdict), outcome));
    }
  }
  finding.witnesses = witnesses;
  return finding;
}

std::string single_column_remark(const Bound& bound, const std::optional<Rational>& max_gap,
                                 Seed seed) {
  std::vector<SearchSpace> spaces;
  for (const std::size_t rows : {2, 3, 5}) {
    spaces.push_back({.shape = Shape{rows, 1}, .longest_horizon = 1'000'000, .max_gap = max_gap});
  }
  const Finding finding = check_random_settings(bound, spaces, 120, seed);
  std::string text = fmt::format(
      "On {} random single-column games{}, the bound held on {} and failed on {}.", finding.tried,
      max_gap ? " with every Δ ≤ 16σ" : "", finding.held, finding.failed);
  if (finding.undecided.total() > 0) text += " Of the rest, " + finding.undecided.text() + ".";
  return text;
}

Trial first_phase_trial() { return {"first phase", setting_of("[[0], [-1]]", "0.01", "1e4")}; }

Finding test_theorem1(Seed seed) {
  const Trial sign{"sign", setting_of("[[0, 0.5]]", "0.5", "1000", {.k = 10})};
  Finding finding = run_trials(theorem1(), {sign}, seed);
  finding.remarks.push_back(single_column_remark(theorem1(), std::nullopt, seed));
  return finding;
}

Finding test_nash_theorem(const Bound& bound, const Bound& without_signs, Seed seed) {
  const auto mirrored = [](const Tuning& tuning) {
    return setting_of("[[0, 0.05], [-0.1, 10]]", "1", "1e8", tuning);
  };
  Finding finding = run_trials(
      bound,
      {first_phase_trial(),
       {"stale estimate", mirrored({})},
       {"stale estimate, new plays in each phase", mirrored({.sampling = Sampling::fresh})}},
      seed);
  const Check mended = check(without_signs, mirrored({}), {.seed = seed, .min_runs = witness_runs});
  finding.remarks.push_back(
      fmt::format("With |Δ*| in place of Δ*, the verdict on the stale estimate is {}: {}.",
                  name_of(mended.verdict), comparison_text(mended)));
  finding.remarks.push_back(single_column_remark(bound, 16, seed));
  return finding;
}

Finding test_gap_theorem(const Bound& bound, Seed seed) {
  const Setting stale = setting_of(stale_game, "1", "1e8");
  const Setting fresh = setting_of(stale_game, "1", "1e8", {.sampling = Sampling::fresh});
  const Setting near_tie = setting_of(near_tie_game, "1", "1e8", {.rivals = Rivals::candidates});
  const Trial with_c4{"near tie, dropped pairs ignored", near_tie};
  const Trial without_c4{"near tie, dropped pairs ignored, whatever the fallback does", near_tie,
                         true};
  Finding finding =
      run_trials(bound,
                 {first_phase_trial(),
                  {"stale estimate", stale},
                  {"stale estimate, external regret", stale, false, Regret::external},
                  {"stale estimate, new plays in each phase", fresh},
                  {"stale estimate, whatever the fallback does", stale, true},
                  {"stale estimate, all three of these", fresh, true, Regret::external},
                  with_c4,
                  without_c4},
                 seed);
  const auto refutes = [&](const Trial& trial) {
    return std::ranges::any_of(
        finding.witnesses, [&](const Witness& witness) { return witness.title == trial.title; });
  };
  if (refutes(with_c4) && !refutes(without_c4)) {
    finding.remarks.emplace_back(
        "So with dropped pairs ignored, the near tie is shown to break this theorem only through "
        "our fallback. The other witnesses do not depend on it.");
  }
  finding.remarks.push_back(single_column_remark(bound, 16, seed));
  return finding;
}

Claim theorem_claim(const Bound& bound, const char* place, const char* statement,
                    std::string if_refuted, Diagnosis diagnosis,
                    std::function<Finding(Seed)> test) {
  return {bound.id,
          Group::theorems,
          place,
          statement,
          "The expected regret and the printed bound are both enclosed, on small games that meet "
          "the theorem's assumptions, under Gaussian noise.",
          std::move(if_refuted),
          std::move(test),
          bound,
          "",
          std::move(diagnosis)};
}

Diagnosis sign_diagnosis() {
  return {"The proof multiplies an upper bound on a pair's plays by a gap that can be negative.",
          "Keep the algorithm, and bound a regret whose gaps cannot be negative.",
          {"signed-sum"},
          {"etc-repaired"}};
}

Diagnosis stale_diagnosis(const Bound& bound) {
  Diagnosis diagnosis{
      "A dropped pair keeps its early estimate, which can later evict the saddle point.",
      "Change Algorithm 2 to keep playing the pairs that it compares with, under a new bound.",
      {"keep-probability", "case3-premise", "phase-bracket"},
      {"ae-repaired-bound"}};
  if (bound.regret == Regret::nash) {
    diagnosis.steps.emplace_back("signed-sum");
  } else {
    diagnosis.repair += " No learner has the printed bound on gap regret.";
    diagnosis.repairs.push_back(bound.id + "-attainable");
  }
  return diagnosis;
}

}  // namespace

std::vector<Claim> theorem_claims() {
  const std::string two_causes =
      "The first phase plays every pair ⌈ln T⌉ times or more, and the bound allows fewer once Δ is "
      "well above 16σ; an added term would mend that. But a dropped pair also stays a rival with "
      "its early, stale estimate, and can evict the saddle point as the tolerance shrinks. Regret "
      "is then "
      "nearly linear in T, which no constant mends.";
  const std::string sign = " The bound also has the sign fault of Theorem 1.";
  return {
      theorem_claim(
          theorem1(), "Theorem 1, Section 4",
          "The Nash regret of Algorithm 1 is at most kΣΔ* + (T − Nk) ΣΔ* exp(−kΔ²/16σ²).",
          "The proof multiplies an upper bound on a pair's plays by Δ*, which is negative "
          "wherever the column player errs, and that reverses the inequality. The "
          "algorithm is sound: etc-repaired bounds its regret.",
          sign_diagnosis(), test_theorem1),
      theorem_claim(
          theorem2(), "Theorem 2, Section 5",
          "The Nash regret of Algorithm 2 is at most Δ*(1 + 768σ²/Δ² + (256σ²/Δ²) "
          "ln(Δ²T/256σ²)) summed over the gaps above λ, plus terms for the smaller gaps.",
          two_causes + sign, stale_diagnosis(theorem2()),
          [](Seed seed) { return test_nash_theorem(theorem2(), unsigned_theorem2(), seed); }),
      theorem_claim(theorem3(), "Theorem 3, Section 5",
                    "The gap regret of Algorithm 2, which the paper calls external, obeys Theorem "
                    "2's bound with Δ for Δ* and a last term λT.",
                    two_causes, stale_diagnosis(theorem3()),
                    [](Seed seed) { return test_gap_theorem(theorem3(), seed); }),
      theorem_claim(
          theorem4(), "Theorem 4, Section 6",
          "The Nash regret of Algorithm 3 obeys Theorem 2's bound with 512 for the 256 "
          "before the logarithm, and a larger λ.",
          "Algorithm 3 runs the loop of Algorithm 2, and shares the faults of Theorem 2: "
          "the first phase, stale estimates and the sign.",
          stale_diagnosis(theorem4()),
          [](Seed seed) { return test_nash_theorem(theorem4(), unsigned_theorem4(), seed); }),
      theorem_claim(theorem5(), "Theorem 5, Appendix D",
                    "The gap regret of Algorithm 3 obeys Theorem 4's bound with Δ for Δ*, and "
                    "512σ²/λ + λT for each gap below λ.",
                    "Algorithm 3 runs the loop of Algorithm 2, and shares the faults of Theorem 3: "
                    "the first phase and stale estimates.",
                    stale_diagnosis(theorem5()),
                    [](Seed seed) { return test_gap_theorem(theorem5(), seed); }),
  };
}

}  // namespace saddle
