#include "saddle/numeric/interval.hpp"

#include <gtest/gtest.h>

#include "saddle/numeric/parse.hpp"

namespace saddle {
namespace {

TEST(Interval, RationalArithmeticKeepsWidthZero) {
  const Interval third = Interval(1) / 3;
  EXPECT_TRUE((third * 3 - 1).is_exact());
  EXPECT_EQ(at_most(third + third + third, 1), true);
  EXPECT_TRUE((0 * exp(third)).is_exact());
}

TEST(Interval, ARationalOperandIsRoundedOutward) {
  const Interval product = Interval(1, 2) * (Interval(1) / 3);
  EXPECT_LT(product.lower(), Rational(1) / 3);
  EXPECT_GT(product.upper(), Rational(2) / 3);
}

TEST(Interval, FunctionsMatchTabulatedValues) {
  EXPECT_EQ(interval_text(exp(Interval(1)), 20), "2.7182818284590452354");
  EXPECT_EQ(interval_text(ln(Interval(2)), 20), "0.69314718055994530942");
  EXPECT_EQ(interval_text(sqrt(Interval(2)), 20), "1.4142135623730950488");
  EXPECT_EQ(interval_text(normal_cdf(-1), 15), "0.158655253931457");
  EXPECT_EQ(interval_text(normal_cdf(Interval(0, 1)), 3), "[0.5, 0.842]");
}

TEST(Interval, OverlapDecidesNothing) {
  EXPECT_EQ(at_most(Interval(0, 2), Interval(1, 3)), std::nullopt);
  EXPECT_EQ(at_most(Interval(1, 2), Interval(0, 1)), std::nullopt);
  EXPECT_EQ(at_most(Interval(0, 1), Interval(1, 3)), true);
  EXPECT_EQ(at_most(Interval(2, 3), Interval(0, 1)), false);
}

TEST(Interval, PrecisionRisesUntilACeilingIsDecided) {
  EXPECT_EQ(ceiling([] { return exp(Interval(parse_number("1e-300"))); }), 2);
  EXPECT_EQ(ceiling([] { return exp(Interval(parse_number("-1e-300"))); }), 1);
  EXPECT_THROW(ceiling([] { return exp(ln(Interval(3))); }), std::runtime_error);
}

TEST(Interval, UnderflowStaysAnEnclosure) {
  const Interval tiny = exp(Interval(parse_number("-1e400")));
  EXPECT_EQ(tiny.lower(), 0);
  EXPECT_GT(tiny.upper(), 0);
  EXPECT_LT(tiny.upper(), parse_number("1e-1000"));
}

TEST(Interval, LeavingADomainThrows) {
  EXPECT_THROW(ln(Interval(0, 1)), std::domain_error);
  EXPECT_THROW(sqrt(Interval(-1, 1)), std::domain_error);
  EXPECT_THROW(1 / Interval(-1, 1), std::domain_error);
  EXPECT_THROW(exp(Interval(parse_number("1e400"))), std::domain_error);
}

}  // namespace
}  // namespace saddle
