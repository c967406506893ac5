#include "harness.hpp"

#include <cstdlib>
#include <iostream>
#include <sstream>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/parse.hpp"

namespace saddle::properties {
namespace {

// From the environment; 1 if it is not set.
int setting_named(const char* name, int least, int most) {
  const char* const text = std::getenv(name);
  const std::optional<Rational> value = try_parse_number(text == nullptr ? "1" : text);
  if (!value || denominator(*value) != 1 || *value < least || *value > most) {
    throw InputError(fmt::format("{} must be a whole number from {} to {}", name, least, most));
  }
  return value->convert_to<int>();
}

int chosen_seed() { return setting_named("SADDLE_SEED", 0, 1'000'000'000); }
int chosen_effort() { return setting_named("SADDLE_EFFORT", 1, 10'000); }

rc::detail::TestResult run_cases(int cases, const std::function<void()>& property) {
  rc::detail::TestParams parameters = rc::detail::configuration().testParams;
  parameters.maxSuccess = cases * chosen_effort();
  return rc::detail::checkTestable([&] { property(); }, rc::detail::TestMetadata(), parameters);
}

class ReplayAdvice : public testing::EmptyTestEventListener {
  void OnTestEnd(const testing::TestInfo& test) override {
    if (!test.result()->Failed()) return;
    std::cout << fmt::format("Replay: SADDLE_SEED={} SADDLE_EFFORT={} ./run test -R '^{}.{}$'\n",
                             chosen_seed(), chosen_effort(), test.test_suite_name(), test.name());
  }
};

}  // namespace

void for_all(int cases, const std::function<void()>& property) {
  const rc::detail::TestResult result = run_cases(cases, property);
  std::ostringstream message;
  printResultMessage(result, message);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << message.str();
}

bool can_falsify(int cases, const std::function<void()>& property) {
  return run_cases(cases, property).is<rc::detail::FailureResult>();
}

}  // namespace saddle::properties

int main(int argc, char** argv) try {
  using namespace saddle::properties;
  const std::string parameters =
      fmt::format("seed={} max_success={}", chosen_seed(), 300 * chosen_effort());
  setenv("RC_PARAMS", parameters.c_str(), 1);
  testing::InitGoogleTest(&argc, argv);
  testing::UnitTest::GetInstance()->listeners().Append(new ReplayAdvice);
  return RUN_ALL_TESTS();
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
