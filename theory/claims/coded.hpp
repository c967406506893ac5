// The tests that need code. A claim names one in its file, as `test = "lemma4"`.
#pragma once

#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "saddle/theory/claims/paper.hpp"
#include "saddle/theory/search/pilot.hpp"

namespace saddle {

struct CodedTest {
  using Run = std::function<Finding(const Claim&, Seed)>;
  using Foresee = std::function<Work(const Claim&, Seed)>;

  // It tries a statement of its own.
  CodedTest(std::string its_name, const std::function<Finding(Seed)>& test)
      : name(std::move(its_name)), run([test](const Claim&, Seed seed) { return test(seed); }) {}
  // It tries the bound of the claim that names it.
  CodedTest(std::string its_name, Run test, Foresee forecast = {})
      : name(std::move(its_name)),
        run(std::move(test)),
        foresee(std::move(forecast)),
        needs_bound(true) {}

  std::string name;
  Run run;
  // Set if it honours every key of any claim; the others suit only the audited paper's. It throws
  // InputError for a claim that the test cannot try, and makes no runs.
  Foresee foresee;
  bool needs_bound = false;
};

using CodedTests = std::vector<CodedTest>;

// One list for each file of this folder.
CodedTests bound_tests();
CodedTests theorem_tests();
CodedTests definition_tests();
CodedTests symmetry_tests();
CodedTests lemma_tests();
CodedTests probability_tests();
CodedTests tail_tests();
CodedTests etc_tests();
CodedTests phase_tests();
CodedTests stale_tests();
CodedTests rate_tests();
CodedTests limit_tests();
CodedTests our_tests();

// All that need no experiment.
inline CodedTests theory_tests() {
  CodedTests all;
  for (const auto& list : {bound_tests, theorem_tests, definition_tests, symmetry_tests,
                           lemma_tests, probability_tests, tail_tests, etc_tests, phase_tests,
                           stale_tests, rate_tests, limit_tests, our_tests}) {
    for (CodedTest& test : list()) all.push_back(std::move(test));
  }
  return all;
}

}  // namespace saddle
