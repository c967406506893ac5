#include <string>

#include <gmock/gmock.h>

#include "saddle/numeric/error.hpp"
#include "saddle/theory/formula/parsed_test.hpp"

namespace saddle::formula {
namespace {

void expect_unreadable(const std::string& text, const std::string& message) {
  EXPECT_THAT([&] { parse(text); }, testing::ThrowsMessage<InputError>(testing::HasSubstr(message)))
      << text.substr(0, 80);
}

TEST(FormulaText, PrintsWithTheBracketsThatMatter) {
  EXPECT_EQ(text_of(parse("((1))+(2*3)-(4-5)+(-2)^(-(2^2))/(T*N)")),
            "1 + 2*3 - (4 - 5) + (-2)^-2^2/(T*N)");
  EXPECT_EQ(text_of(parse("λ=σ·2; # a comment\r\nsum(Δ where(Δ≤λ or Δ≠1)and 0<Δ<2)−π;")),
            "λ = sigma*2; sum(gap where (gap <= λ or gap != 1) and 0 < gap < 2) - pi");
  EXPECT_EQ(language::one_line("\ufeffa = 1;  # it's\n\t2*a\n"), "a = 1; 2*a");
}

TEST(FormulaText, AnErrorNamesTheColumnAndTheCause) {
  expect_unreadable("2T", "column 2: missing * ");
  expect_unreadable("σ*2e", "column 4: missing * ");
  expect_unreadable("T(1 + N)", "column 2: missing * ");
  expect_unreadable("1 + 2*gap", "column 7: gap has a value for each pair");
  expect_unreadable("a = 1/gap;\nmax(a, 1)", "line 2, column 5: a has a value for each pair");
  expect_unreadable("T*sgima", "column 3: unknown name \"sgima\"; did you mean sigma?");
  expect_unreadable("sum(gpa)", "did you mean gap?");
  expect_unreadable("t", "did you mean T?");
  expect_unreadable("width = 1; widht", "did you mean width?");
  expect_unreadable("a = a; 1", "column 5: unknown name");
  expect_unreadable("a = 1; a = 2; a", "column 8: \"a\" is defined twice");
  expect_unreadable("e = 1; e", "column 1: e is built in");
  expect_unreadable("a = 1\nb = 2; a", "line 2, column 1: missing ; before");
  expect_unreadable("a = 1;", "must end with an expression");
  expect_unreadable("1; 2", "column 4: only definitions");
  expect_unreadable("ln T", "ln needs brackets");
  expect_unreadable("ln(1, 2)", "ln takes one argument");
  expect_unreadable("max()", "column 5: expected a number");
  expect_unreadable("2*(1 + T", "column 3: this ( is never closed");
  expect_unreadable("T)", "column 2: unexpected \")\"");
  expect_unreadable("T +", "column 4: the formula ends");
  expect_unreadable("T**2", "with ^");
  expect_unreadable("1.2.3", "is not a number");
  expect_unreadable("T > 1", "is a condition");
  expect_unreadable("sum(gap where gap)", "column 15: \"gap\" is a number");
  expect_unreadable("sum(1 where gap = 1)", "compare with ==");
  expect_unreadable("max(1, 2 where T > 1)", "where belongs");
  expect_unreadable("T\x1b[0m", R"(column 2: unexpected "\x1b")");
  expect_unreadable("T\xce", R"(column 2: unexpected "\xce")");
  expect_unreadable(" # nothing", "empty");
}

TEST(FormulaText, NoHintChangesTheBound) {
  expect_unreadable("log3(T)", "write ln(x)/ln(3)");
  expect_unreadable("sqrt(n)", "N is the number of pairs, T is the horizon");
  expect_unreadable("K", "m is the number of rows");
  expect_unreadable("sgima", "That is the noise's");
  for (const char* word :
       {"n", "K", "L", "log3", "ln2", "sigma2", "sup", "sin", "row_max", "delta"}) {
    EXPECT_THAT([&] { parse(word); }, testing::ThrowsMessage<InputError>(
                                          testing::Not(testing::HasSubstr("did you mean"))))
        << word;
  }
}

TEST(FormulaText, KeepsToItsLimits) {
  const auto nested = [](std::size_t depth) {
    return std::string(depth, '(') + "1" + std::string(depth, ')');
  };
  EXPECT_NO_THROW(parse(nested(100)));
  expect_unreadable(nested(101), "limit of 100");
  expect_unreadable(std::string(9000, '-') + "1", "limit of 100");
  expect_unreadable(std::string(50'000, '('), "limit of 10000 characters");
  expect_unreadable("1e1001", "exponent");

  std::string sum = "10";
  while (sum.size() < 10'000) sum += "+1";
  EXPECT_NO_THROW(parse(sum));
  expect_unreadable(sum + "0", "limit of 10000 characters");

  std::string chain = "a0=1;";
  for (int index = 1; index < 600; ++index) {
    chain += "a" + std::to_string(index) + "=-a" + std::to_string(index - 1) + ";";
  }
  expect_unreadable(chain + "1", "limit of 1000 operations");
}

TEST(FormulaText, PrintsAssumptionsDomainsAndUnknownConstants) {
  const std::string text =
      "assume maximin > 0; maximin = 1; assume T >= maximin; O(sum(row_gap over rows where row_gap "
      "> 0))";
  EXPECT_EQ(text_of(parse(text)), text);
}

TEST(FormulaText, RefusesTheNewerWordsOutOfPlace) {
  expect_unreadable("1 + row_gap", "column 5: row_gap has a value for each row");
  expect_unreadable("sum(column_share over rows)",
                    "column 5: column_share has a value for each column");
  expect_unreadable("g = gap; sum(g over columns)", "column 14: g has a value for each pair");
  expect_unreadable("assume gap > 0; 1", "column 8: gap has a value for each pair");
  expect_unreadable("2*O(T)", "column 3: O(…) must be the whole");
  expect_unreadable("O(T) + 1", "column 1: O(…) must be the whole");
  expect_unreadable("a = O(T); a", "column 5: O(…) must be the whole");
  expect_unreadable("sum(1 over arms)", "column 12: over must be followed by rows");
  expect_unreadable("sum(1 over", "over must be followed by rows");
  expect_unreadable("sum(1 over)", "over must be followed by rows");
  expect_unreadable("ln(1 over rows)", "over belongs in a sum");
  expect_unreadable("sum(1 where 1 > 0 over rows)", "before any where");
  expect_unreadable("assume T; 1", "column 8: \"T\" is a number");
  expect_unreadable("assume T > 1;", "not an assumption");
  expect_unreadable("ln(1/delta)", R"(column 6: "delta" has no value; it is the value of --delta)");
}

}  // namespace
}  // namespace saddle::formula
