#include "saddle/options/option.hpp"

#include <gmock/gmock.h>

#include "saddle/simulation/conditions.hpp"

namespace saddle {
namespace {

Conditions given(const std::vector<std::pair<std::string, std::string>>& texts) {
  Conditions conditions;
  for (const auto& [name, text] : texts) {
    const Option<Conditions>& option = option_named(condition_options(), name);
    option.set(conditions, option.parse(text));
  }
  return conditions;
}

TEST(Options, OneDeclarationReadsAValueAndWritesItAgain) {
  const Conditions conditions =
      given({{"sigma", "2/6"}, {"k", "1e3"}, {"rivals", "candidates"}, {"noise", "gaussian"}});
  EXPECT_EQ(conditions.tuning.k, 1000);
  EXPECT_EQ(conditions.tuning.rivals, Rivals::candidates);
  EXPECT_EQ(shell_words(condition_options(), conditions),
            " --sigma 1/3 --k 1000 --rivals candidates");
}

TEST(Options, ALearnersOptionSaysWhoTakesIt) {
  EXPECT_THAT(option_named(tuning_options(), "sampling").help, testing::StartsWith("ae, nue: "));
}

}  // namespace
}  // namespace saddle
