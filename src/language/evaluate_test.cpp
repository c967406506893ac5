#include "saddle/language/evaluate.hpp"

#include <gmock/gmock.h>

#include "saddle/language/scope_test.hpp"
#include "saddle/numeric/parse.hpp"

namespace saddle::language {
namespace {

using testing::HasSubstr;
using TextPairs = std::vector<std::pair<std::string, std::string>>;

// The closed form uses only the older functions.
void expect_closed_form(const std::string& text, const std::string& form, TestScope scope = {}) {
  const Interval x = scope.value(text);
  const Interval y = scope.value(form);
  EXPECT_TRUE(x.lower() <= y.upper() && y.lower() <= x.upper()) << text;
  EXPECT_LE(x.upper() - x.lower(), abs(y.upper()) * power_of_ten(-16)) << text;
}

void expect_tables(const TextPairs& cases, TestScope scope = {}) {
  for (const auto& [text, expected] : cases) EXPECT_EQ(scope.table(text), expected) << text;
}

void expect_exact_values(const TextPairs& cases) { expect_tables(cases, Matrix<Rational>{{1}}); }

void expect_faults(const TextPairs& cases, TestScope scope = {}) {
  for (const auto& [text, cause] : cases) EXPECT_THAT(scope.error(text), HasSubstr(cause)) << text;
}

TEST(LanguageValues, ConditionsBecomeNumbers) {
  expect_tables({{"[A > 1]", "1 0 0; 0 1 1"},
                 {"[not A > 1 and row == 1]", "0 1 1; 0 0 0"},
                 {"[not (A > 1 and row == 1)]", "0 1 1; 1 1 1"},
                 {"[not not A > 1 or column == 2]", "1 1 0; 0 1 1"},
                 {"[[row == 1] + [column == 1] > 1]", "1 0 0; 0 0 0"},
                 {"if(A == 0, 7, 1/A)", "1/3 7 1; -1/2 1/3 1/5"},
                 {"c = A != 0; if(c, 1/A, 7)", "1/3 7 1; -1/2 1/3 1/5"}});
  expect_faults({{"if(A > 0, 1, 1/A)", R"(column 14: "1/A" meets division by zero, at (1, 2))"}});
}

TEST(LanguageValues, ReportsOnlyTheConditionsOwnComparisons) {
  TestScope scope;
  const Tree tree =
      parse("not [1 < 2] + if(3 < 4, 1, 0) < inf", TestScope::context(Context::Ending::condition));
  const Truth truth = truth_of(tree, tree.result, scope);
  EXPECT_FALSE(truth.holds);
  ASSERT_EQ(truth.comparisons.size(), 1);
  EXPECT_TRUE(truth.comparisons[0].holds && !truth.comparisons[0].helps());
  EXPECT_THAT(truth.comparisons[0].sides_text(), HasSubstr("is 2 and inf is inf"));
}

TEST(LanguageValues, InfinityTakesItsLimits) {
  for (const std::string text :
       {"inf + 1",   "1 - -inf",    "inf + inf", "-2*-inf",    "inf/sqrt(2)",
        "inf^0.5",   "(-inf)^2",    "-(-inf)^3", "2^inf",      "0.5^-inf",
        "exp(inf)",  "ln(inf)",     "log2(inf)", "sqrt(inf)",  "abs(-inf)",
        "ceil(inf)", "max(e, inf)", "sum(inf)",  "kl(0.5, 0)", "kl(0.5, 1)"}) {
    EXPECT_EQ(TestScope().exact("[" + text + " == inf]"), "1") << text;
  }
  expect_exact_values({{"1/inf", "0"},
                       {"exp(-inf)", "0"},
                       {"inf^-1", "0"},
                       {"inf^0", "1"},
                       {"0.5^inf", "0"},
                       {"1^inf", "1"},
                       {"min(inf, 3)", "3"},
                       {"[-inf < -2^32000*2^32000 < inf]", "1"}});
  expect_faults({{"inf - inf", "infinity minus infinity"},
                 {"0*inf", "zero times infinity"},
                 {"inf/inf", "infinity divided by infinity"},
                 {"(-2)^inf", "an infinite power of a negative number"},
                 {"(-inf)^0.5", "a fractional power of a negative number"},
                 {"ln(-inf)", "the logarithm of -inf"},
                 {"mod(inf, 2)", "an infinite number"},
                 {"1/0", "division by zero"},
                 {"if(A == 5, inf, 0)", "infinity, which cannot be a result, at (2, 3)"}});
  EXPECT_THROW(TestScope().value("-inf"), EvaluationError);
}

TEST(LanguageValues, RemainderAndDivergence) {
  expect_exact_values({{"mod(7, 3)", "1"},
                       {"mod(-7, 3)", "2"},
                       {"mod(7, -3)", "-2"},
                       {"mod(7/2, 1/3)", "1/6"},
                       {"kl(1/3, 1/3)", "0"},
                       {"kl(0, 0)", "0"},
                       {"kl(1, 1)", "0"}});
  expect_closed_form("mod(10, pi)", "10 - 3*pi");
  expect_closed_form("kl(0, 1/2)", "ln(2)");
  expect_closed_form("kl(1, 1/e)", "1");
  expect_closed_form("kl(1/2, 1/4)", "ln(4/3)/2");
  expect_closed_form("kl(exp(-1e9), 1/2)", "ln(2)");
  expect_closed_form("kl(1 - exp(-1e9), 1/4)", "ln(4)");
  expect_faults({{"kl(exp(-1e9), 0)", "too near"},
                 {"mod(1, 0)", "division by zero"},
                 {"mod(2*pi, pi)", "too near"},
                 {"kl(2, 1/2)", "2, which is not a probability"},
                 {"kl(0, -1)", "-1, which is not a probability"}});
}

TEST(LanguageSpreads, OrderWithTheFirstOfEqualsFirst) {
  expect_tables({{"argmax(A)", "0 0 0; 0 0 1"},
                 {"argmax(A where A < 5)", "1 0 0; 0 0 0"},
                 {"argmin(abs(A))", "0 0 1; 0 0 0"},
                 {"argmin(abs(A) over pairs)", "0 1 0; 0 0 0"},
                 {"argmax(A over rows)", "1 0 0; 0 1 1"},
                 {"argmin(A over columns)", "0 1 0; 1 0 0"},
                 {"argmax(1/A over pairs where A != 0)", "0 0 1; 0 0 0"},
                 {"argmax(A where A > 9)", "0 0 0; 0 0 0"},
                 {"argmax(if(A < 2, inf, A))", "0 0 1; 0 0 0"},
                 {"argmax(e + A*1e-60)", "0 0 0; 0 0 1"},
                 {"rank(A)", "2 0 4; 5 3 1"},
                 {"rank(1 over pairs)", "1 2 3; 4 5 6"},
                 {"rank(exp(A) over columns where column > 1)", "0 2 1; 0 2 1"},
                 {"rank(sum(A over columns) over rows)", "2 2 2; 1 1 1"}});
  expect_faults({{"argmax(e)", "a tie, or comes too near for 4096 bits to tell, at (0, 0)"},
                 {"rank(exp(A))", "a tie"}});
}

TEST(LanguageSpreads, Softmax) {
  expect_tables({{"softmax(1e999)", "1/5 0 1/5; 1/5 1/5 1/5"},
                 {"softmax(if(A < 1, -inf, 7) over columns)", "1/2 0 1/2; 0 1/2 1/2"}});
  expect_closed_form("sum(A*softmax(1e99 + ln(row) over rows) over pairs)", "4/3 + 12/3");
  expect_closed_form("max(softmax(A))", "e^5/(2*e^3 + e + e^-2 + e^5)");
  expect_closed_form("max(softmax(1e99*A))", "1");
  expect_closed_form("max(softmax(pi*1e999^3*A))", "1");
  expect_faults({{"softmax(inf)", "an infinite greatest"}, {"softmax(-inf)", "an infinite"}});
}

TEST(LanguageSpreads, Projection) {
  expect_tables({{"project(A)", "0 0 0; 0 0 1"},
                 {"project(A/10 over columns)", "1/2 1/5 3/10; 0 2/5 3/5"},
                 {"project(A/4 over rows)", "1 1/8 0; 0 7/8 1"},
                 {"project(if(A == 3, 0, -inf))", "1/2 0 0; 0 1/2 0"}});
  expect_closed_form("max(project(sqrt(row) over rows) over rows)", "sqrt(2)/2");
  expect_closed_form("max(project(e over pairs))", "1/6");
  expect_faults({{"project(inf)", "an infinite greatest"}, {"project(-inf)", "an infinite"}});
}

TEST(LanguageSpreads, ComputeEachVectorOnce) {
  TestScope large(Matrix<Rational>({100, 100}, 1));
  EXPECT_EQ(large.exact("sum(rank(row - column) + argmax(A) + softmax(A) + project(A))"),
            "50005003");
  EXPECT_EQ(large.exact("sum(rank(row*column over rows))"), "505000");
}

TEST(LanguageOptimal, OfExactMatrices) {
  // The third column is worse than the second for the minimiser, and [[3, 0], [-2, 3]] is left.
  expect_tables({{"optimal(A)", "5/8 5/8 5/8; 3/8 3/8 3/8"},
                 {"optimal(A over columns)", "3/8 5/8 0; 3/8 5/8 0"},
                 {"optimal(row)", "0 0 0; 1 1 1"},
                 {"optimal(0)", "1 1 1; 0 0 0"}});
  expect_faults({{"optimal(if(A > 0, inf, 0))", "an infinite entry"}});
}

TEST(LanguageOptimal, OfEnclosedMatrices) {
  expect_closed_form("max(optimal(pi*A + e) over rows)", "5/8");
  // In a diagonal game, each share is inversely proportional to its entry.
  expect_closed_form("max(optimal([row == column]*sqrt(row) over columns) over columns)",
                     "1/(1 + 1/sqrt(2) + 1/sqrt(3))", Matrix<Rational>({3, 3}));
  expect_tables({{"optimal(e + 1e-60*(row + column) over columns)", "1 0 0; 1 0 0"}});
  expect_faults({{"optimal(e)", "several optimal strategies, or comes too near"},
                 {"optimal(ln(e)*[row == 1] + [row == 2] + column)", "several optimal"}});
}

TEST(LanguageValues, Transposed) {
  expect_tables({{"transposed(A)", "1 3; 2 4"},
                 {"a = A*row; a - transposed(a)", "0 -4; 4 0"},
                 {"transposed(sum(A over columns))", "3 7; 3 7"}},
                Matrix<Rational>{{1, 2}, {3, 4}});
  expect_faults({{"transposed(A)", "a 2×3 game, which is not square"}});
}

TEST(LanguageRoot, IsExactWhereItFindsAZero) {
  expect_exact_values({{"root(x - 1 for x from 0 to 4)", "1"},
                       {"root(x for x from 0 to 1)", "0"},
                       {"root(x - 1 for x from 0 to 1)", "1"},
                       {"root(x^3 for x from -1 to e)", "0"},
                       {"root(7*x + 22 for x from 5 to -5)", "-22/7"},
                       {"root(root(y - 2*x for y from 0 to 8) - 3 for x from 0 to 4)", "3/2"},
                       {"x = 8; root(x - root(x - 2 for x from 0 to 4) for x from 0 to x)", "2"}});
  expect_tables(
      {{"root(3*x - A for x from -9 to 9)", "1 0 1/3; -2/3 1 5/3"},
       {"root(sum(x*A over columns) - 1 for x from 0 to row)", "1/4 1/4 1/4; 1/6 1/6 1/6"},
       {"root(max(project(x*row over rows) over rows) - 0.6 for x from 0 to 1)",
        "1/5 1/5 1/5; 1/5 1/5 1/5"}});
}

TEST(LanguageRoot, EnclosesOtherwise) {
  expect_closed_form("root(x^2 - 2 for x from 0 to 2)", "sqrt(2)");
  expect_closed_form("root(exp(x) - e for x from 0 to 2)", "1");
  expect_closed_form("root(x - e*1e-60 for x from 0 to 1e9)", "e*1e-60");
  expect_closed_form("root(if(x < pi, -1, 1) for x from e to 1e-9 + 4)", "pi");
  expect_closed_form("root(kl(1/2, q) - 1 for q from 1/2 to 1)", "(1 + sqrt(1 - e^-2))/2");
  expect_faults({{"root(x^2 + 1 for x from -1 to 1)", "no change of sign"},
                 {"root(x for x from -1 to inf)", "an infinite end"},
                 {"root(x - e for x from e to 3)", "too near"},
                 {"root(1/x for x from -1 to 1)", "division by zero"}});
}

TEST(LanguageRoot, CountsItsWork) {
  const std::string text =
      "root(root(root(root(a^2 - b for a from 0 to 9) - c for b from 0 to 9) - d "
      "for c from 1 to 2) - sqrt(2) for d from 1.1 to 1.5)";
  EXPECT_THAT(TestScope().error(text), HasSubstr("steps of work"));
}

TEST(LanguageEntries, AreEachPreciseAndFitTheGame) {
  TestScope scope(Matrix<Rational>{{1, 2}});
  EXPECT_EQ(scope.table("d = 1/4; [[1/2 + d, A*[column > 1]]];"), "3/4 2");
  const Context context = TestScope::context(Context::Ending::entries);
  const Interval x = evaluate_entries(parse("[[0, exp(1e-60) - 1]]", context), scope)[{0, 1}];
  EXPECT_LT(abs(x.lower() / parse_number("1e-60") - 1), parse_number("1e-16"));
  EXPECT_THAT(scope.error("[[1], [2]]"), HasSubstr("the matrix is 2×1, and the game is 1×2"));
}

}  // namespace
}  // namespace saddle::language
