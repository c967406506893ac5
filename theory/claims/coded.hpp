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

// Those that suit the bound of any claim.
CodedTests bound_tests();

}  // namespace saddle
