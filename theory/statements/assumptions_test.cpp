#include "saddle/theory/statements/assumptions.hpp"

#include <gmock/gmock.h>

#include "saddle/formats/read_game.hpp"

namespace saddle::assumptions_test {

Setting two_rows() { return {parse_game("[[0], [-1]]"), 1, 30}; }

BrokenAssumption broken(const std::string& condition) {
  try {
    require_assumptions(typed_statement("assume " + condition + "; T > 0", {}), two_rows());
  } catch (const BrokenAssumption& error) {
    return error;
  }
  return {{}, "it holds"};
}

// T = 30 and 10 are half their sum apart.
TEST(Assumptions, AComparisonUnderNotMustFail) {
  const BrokenAssumption error = broken("not (m > 5 or l > 5 or T > 10)");
  EXPECT_THAT(error.what(), testing::EndsWith("but here T is 30"));
  EXPECT_EQ(error.progress, 2.5);
  EXPECT_EQ(broken("not not T < 10").progress, 0.5);
  EXPECT_TRUE(broken("not T != 10").is_equation);
  EXPECT_FALSE(broken("not T == 30").is_equation);
}

TEST(Assumptions, InfinityGivesASearchNoDirection) {
  EXPECT_THAT(broken("T > inf").what(), testing::HasSubstr("but here T is 30"));
  EXPECT_FALSE(broken("T > inf").has_sides());
}

TEST(Assumptions, AFactIsAsFarFromFalseAsTheComparisonsThatMakeItTrue) {
  const Interval margin = typed_statement("not (T > 29 and T < 10)", {}).right(two_rows());
  EXPECT_EQ(margin.lower(), Rational(1) / 2);
}

}  // namespace saddle::assumptions_test
