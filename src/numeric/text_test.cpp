#include "saddle/numeric/text.hpp"

#include <gtest/gtest.h>

#include "saddle/numeric/parse.hpp"

namespace saddle {
namespace {

TEST(Text, ExactTextIsTheShortFormAPersonWouldType) {
  for (const char* text : {"0", "-0.05", "1/3", "1e8", "10000", "1234567", "2.5e-30", "12.125"}) {
    EXPECT_EQ(exact_text(parse_number(text)), text);
  }
}

TEST(Text, RoundsInTheDirectionAsked) {
  const Rational two_thirds = Rational(2) / 3;
  EXPECT_EQ(rounded_text(two_thirds, 3), "0.667");
  EXPECT_EQ(rounded_text(two_thirds, 3, Rounding::down), "0.666");
  EXPECT_EQ(rounded_text(-two_thirds, 3, Rounding::down), "-0.667");
  EXPECT_EQ(rounded_text(parse_number("999.96"), 4), "1000");
  EXPECT_EQ(rounded_text(parse_number("1.2345e400"), 3, Rounding::up), "1.24e400");
}

TEST(Text, ControlCharactersAndBadBytesAreSpelledOut) {
  EXPECT_EQ(printable("é\n\x1b[0m\xff"), "é\\x0a\\x1b[0m\\xff");
  EXPECT_EQ(quote(std::string(50, 'a')), '"' + std::string(40, 'a') + "…\"");
}

}  // namespace
}  // namespace saddle
