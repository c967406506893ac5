#include "saddle/numeric/parse.hpp"

#include <string>

#include <gtest/gtest.h>

#include "saddle/numeric/error.hpp"

namespace saddle {
namespace {

TEST(Parse, ReadsDigitsExactly) {
  EXPECT_EQ(parse_number("0.1").str(), "1/10");
  EXPECT_EQ(parse_number("2/4").str(), "1/2");
  EXPECT_EQ(parse_number("1e8").str(), "100000000");
  EXPECT_EQ(parse_number("-1.5E+3").str(), "-1500");
  EXPECT_EQ(parse_number("+.5").str(), "1/2");
  EXPECT_EQ(parse_number("2.").str(), "2");
  EXPECT_EQ(parse_number("−25e-2").str(), "-1/4");
  EXPECT_EQ(parse_number("55%").str(), "11/20");
  EXPECT_EQ(parse_number("010").str(), "10");
  EXPECT_EQ(parse_number("1/-3").str(), "-1/3");
}

TEST(Parse, RefusesWhatIsNotANumber) {
  for (const char* text :
       {"", "nan", "inf", "-", ".", "1e", "1/", "0x10", "1 2", "--1", "+-1", "1/2/3", "1,5"}) {
    EXPECT_FALSE(try_parse_number(text)) << text;
    EXPECT_THROW(parse_number(text), InputError) << text;
  }
  EXPECT_THROW(parse_number("1/0"), InputError);
}

TEST(Parse, KeepsToItsLimits) {
  EXPECT_EQ(parse_number("1e1000").str(), "1" + std::string(1000, '0'));
  EXPECT_EQ(parse_number(std::string(1000, '7')).str(), std::string(1000, '7'));
  EXPECT_THROW(parse_number(std::string(1001, '7')), InputError);
  EXPECT_THROW(parse_number("1e-1001"), InputError);
  EXPECT_THROW(parse_number("1e99999999999999999999"), InputError);
}

}  // namespace
}  // namespace saddle
