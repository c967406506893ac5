#include <gmock/gmock.h>

#include "saddle/language/scope_test.hpp"
#include "saddle/numeric/random.hpp"

namespace saddle::language {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Key;
using Ending = Context::Ending;
using Refusals = std::vector<std::pair<std::string, std::string>>;

Tree open_tree(const std::string& text, Ending ending = Ending::number) {
  return parse(text, TestScope::context(ending, true));
}

void expect_refusals(const Refusals& cases, Ending ending = Ending::number, bool is_open = false) {
  const Context context = TestScope::context(ending, is_open);
  for (const auto& each : cases) {
    EXPECT_THAT(TestScope::error_in([&] { parse(each.first, context); }), HasSubstr(each.second))
        << each.first;
  }
}

TEST(LanguageText, PrintsAsTyped) {
  for (const std::string text :
       {"[not a > 1 and not (b > 1 or not not c > 1)]^2", "if(a > 0, mod(a, 2), -inf)",
        "sum(rank(A over rows where A > 0)*softmax(A) + transposed(A))",
        "sum(optimal(A)*optimal(A over columns))", "root(x - kl(a, x) for x from -1 to a + 1)",
        "for 0 < eta <= 1/2; a = 2*eta; for whole a >= n > 1; assume n > 2; O(n)",
        "assume inf > 1; for inf > 0; inf", "for a > 0; for a < b; b", "for whole > 1; whole"}) {
    EXPECT_EQ(text_of(open_tree(text)), text);
  }
  for (const std::string text : {"d = 1; [[d, 2], [[d > 0], row]]", "[[1]]", "[[A > 0] > [A > 1]]"})
    EXPECT_EQ(text_of(open_tree(text, Ending::entries)), text);
}

TEST(LanguageText, ADefinitionHidesEachNewWord) {
  for (const char* word : {"not", "if", "inf", "for", "whole", "from", "to", "row", "rank", "root",
                           "argmax", "softmax", "project", "optimal", "transposed", "mod", "kl"}) {
    const std::string text = fmt::format("{0} = 3; {0} - sum({0} where {0} - 1 > 1)", word);
    EXPECT_EQ(TestScope().exact(text), "-12") << word;
    Context context = TestScope::context();
    context.parameters = {word};
    EXPECT_THAT(parse(fmt::format("{} - 1", word), context).parameters, ElementsAre(Key(word)));
  }
  EXPECT_EQ(TestScope().exact("to = 4; from = 0; root(x - 1 for x from from to to)"), "1");
  EXPECT_EQ(TestScope().exact("rank = rank(A); sum(rank)"), "15");
  EXPECT_THAT(open_tree("rank*sum(rank(A))").parameters, ElementsAre(Key("rank")));
  expect_refusals({{"rank = 1; rank(2)", "hides the function"}, {"rank", "needs brackets"}});
}

TEST(LanguageText, NodesSayWhatTheyDependOn) {
  const auto shape = [](const std::string& text) {
    const Node node = open_tree(text, Ending::entries).result;
    return fmt::format("{:d}{:d} {}", node.needs.row, node.needs.column,
                       node.domain == nullptr ? "none" : node.domain->word);
  };
  EXPECT_EQ(shape("argmax(1)"), "11 ");
  EXPECT_EQ(shape("rank(1 over rows)"), "10 rows");
  EXPECT_EQ(shape("project(1 over rows where A > 0)"), "11 rows");
  EXPECT_EQ(shape("optimal(A)"), "10 rows");
  EXPECT_EQ(shape("optimal(A over columns)"), "01 columns");
  EXPECT_EQ(shape("transposed(row)"), "01 pairs");
  EXPECT_EQ(shape("root(x for x from 0 to column)"), "01 none");
  EXPECT_EQ(shape("if(row > 1, 1, 2)"), "10 none");
}

TEST(LanguageText, RefusesMisusedFunctions) {
  expect_refusals({{"", "column 1: the formula is empty"},
                   {";", "expected a number"},
                   {"[1 + 2]", "column 1: [ ] holds a condition"},
                   {"[1 > 2", "this [ is never closed"},
                   {"[1 > 2)", R"-(unexpected ")")-"},
                   {"2[1 > 2]", "missing *"},
                   {"[not 1]", R"("1" is a number, where a condition is needed)"},
                   {"1 + not 1 > 2", "it stands before a condition"},
                   {"if(1, 2, 3)", "where a condition is needed"},
                   {"if(1 > 2, 1 > 2, 3)", "is a condition"},
                   {"if(1 > 2, 3)", "if takes three arguments, not 2"},
                   {"mod(1)", "mod takes two arguments, not 1"},
                   {"kl(1, 1 over rows)", "over belongs"},
                   {"sum(rank(1, 2))", "rank takes one argument"},
                   {"argmax(A)", "argmax has a value for each pair"},
                   {"sum(optimal(A) over columns)", "optimal has a value for each row"},
                   {"sum(transposed(row) over rows)", "transposed has a value for each column"},
                   {"sum(optimal(A over pairs))", "write optimal(x)"},
                   {"sum(optimal(A where A > 0))", "write optimal(x)"},
                   {"root(", "a root is written"},
                   {"root(1 for x", "a root is written"},
                   {"root(for x from 0 to 1)", "a root is written"},
                   {"root(x for x from 0)", "column 20: a root is written"},
                   {"root(x, 1 for x from 0 to 1)", R"(unexpected ",")"},
                   {"root(x for x from 0 to x)", R"(column 24: unknown name "x")"},
                   {"root(e for e from 0 to 1)", "e is built in"}});
  std::string denials;
  for (int count = 0; count < 2000; ++count) denials += "not ";
  expect_refusals({{denials, "nested deeper"}, {std::string(5000, '['), "nested deeper"}});
}

TEST(LanguageRanges, FindTheirParameters) {
  const Tree tree = parse("for 0 < eta <= 1/2; for whole n >= 2; for eta < lam; for e > b; n + lam",
                          TestScope::context());
  std::vector<std::string> subjects;
  subjects.reserve(tree.ranges.size());
  for (const Range& range : tree.ranges)
    subjects.push_back((range.is_whole ? "whole " : "") + range.subject().parameter());
  EXPECT_THAT(subjects, ElementsAre("eta", "whole n", "lambda", "b"));
  EXPECT_THAT(tree.parameters, ElementsAre(Key("eta"), Key("lambda"), Key("n")));
  TestScope scope;
  EXPECT_EQ(evaluate(tree, scope).lower(), Rational(1) / 2);
  EXPECT_TRUE(truth_of(tree, tree.ranges[0].condition, scope).holds);
  EXPECT_FALSE(truth_of(tree, tree.ranges[1].condition, scope).holds);
}

TEST(LanguageRanges, AreRefusedUnlessClear) {
  for (const std::string text : {"for", "for;", "for whole", "for whole;", "for x; 1", "for <; 1",
                                 "for 0 < a < b < 1; 1", "for 0 < 2*a < 1; 1", "for (a < 1; 1"})
    expect_refusals({{text, "column 1: a range has one name"}});
  expect_refusals({{"for a > 0", "not a range"},
                   {"for a > ; 1", "expected a number"},
                   {"for a > 0); 1", R"-(unexpected ")")-"},
                   {"for a > 0 and 1; 1", R"(unexpected "and")"},
                   {"for 0 < a > 1; 1", "a range has < and <="},
                   {"for a == 1; 1", "a range has < and <="},
                   {"for 0 < a < 2*a; 1", "column 15: a limit of a cannot depend on a"},
                   {"b = a; for a < b + 1; 1", "cannot depend on a"},
                   {"for a > 0; for a < 1; 1", "a has two ranges"},
                   {"for a > 0; a = 1; 1", "defined twice"},
                   {"a = 1; for a > 0; 1", "defined twice"},
                   {"for (a) < b; 1", "write b first"},
                   {"for e > 0; 1", "e is built in"},
                   {"for a > row; 1", "row has a value for each row"},
                   {"1 + for", "a range stands by itself"}},
                  Ending::number, true);
}

TEST(LanguageMatrices, AreRefusedUnlessWellFormed) {
  expect_refusals({{"[", "the formula ends"},
                   {"[[", "the formula ends"},
                   {"[[]]", "column 3: expected a number"},
                   {"[[1]", "column 1: this [ is never closed"},
                   {"[[1], 2]", "expected [ and a row"},
                   {"[[1] [2]]", "column 6"},
                   {"[[1, 2], [3]]", "row 2 has 1 entries, and row 1 has 2"},
                   {"[[1]] + 1", R"(unexpected "+")"},
                   {"[[1, 1 > 2]]", "is a condition"},
                   {"for a > 0; [[a]]", "for belongs in the bound"},
                   {"O(row)", "is for a bound"}},
                  Ending::entries);
}

TEST(LanguageAssignments, MayUseEachOther) {
  const auto all = parse_assignments("lam = 2*rank; rank = 0.1, min(b, 2);", TestScope::context());
  ASSERT_EQ(all.size(), 2);
  EXPECT_EQ(all[0].parameter, "lambda");
  EXPECT_THAT(all[0].values.at(0).parameters, ElementsAre(Key("rank")));
  EXPECT_EQ(all[1].place.column, 15);
  EXPECT_EQ(all[1].values.at(1).text, "min(b, 2)");
  EXPECT_THAT(all[1].values.at(1).parameters, ElementsAre(Key("b")));
  const Refusals cases{{"", "expected a name"},        {";", "expected a name"},
                       {"a", "expected a name"},       {"a =", "the formula ends"},
                       {"a = 1,", "the formula ends"}, {"a = 1;;", "expected a name"},
                       {"a = 1, b = 2", "missing ;"},  {"a = 1 b = 2", "missing ;"},
                       {"e = 1", "e is built in"},     {"lam = 1; lambda = 2", "set twice"},
                       {"a = f(1)", "unknown name"},   {"a = row", "for each row"}};
  for (const auto& each : cases) {
    EXPECT_THAT(TestScope::error_in([&] { parse_assignments(each.first, TestScope::context()); }),
                HasSubstr(each.second))
        << each.first;
  }
}

TEST(LanguageParts, KeepOnlyWhatTheyUse) {
  const Tree tree = open_tree("a = b*pi; assume c > 0; root(x - a/pi for x from 0 to 1) + d*e");
  const Tree part = part_of(tree, tree.result.operands[0]);
  EXPECT_THAT(part.parameters, ElementsAre(Key("b")));
  EXPECT_THAT(part.names, ElementsAre("pi"));
  EXPECT_TRUE(part.assumptions.empty());
  TestScope scope;
  EXPECT_EQ(interval_text(evaluate(part, scope)), "0.25");
  EXPECT_THROW(evaluate(part_of(part, part.result.operands[0]), scope), EvaluationError);
}

TEST(LanguageErrors, KnowTheirPlace) {
  Context context = TestScope::context();
  context.source = "--set";
  TestScope scope;
  try {
    evaluate(parse("α = 0;\n  π + 1/α", context), scope);
    FAIL();
  } catch (const EvaluationError& error) {
    EXPECT_THAT(error.what(), testing::StartsWith("--set, line 2, column 7: "));
    EXPECT_EQ(std::tuple(error.place.source, error.place.line, error.place.column),
              std::tuple("--set", 2, 7));
  }
}

TEST(LanguageText, AnyWordsAreRefusedOrPrintAsThemselves) {
  const std::vector<std::string> words{"[", "]", "[[", "]]",  "(",     ")",     ",",  ";",
                                       "=", "<", "-",  "for", "not",   "a",     "b",  "1",
                                       "A", "O", "1",  "inf", "whole", "root(", "to", "for a from"};
  Random random(1, 0);
  for (int count = 0; count < 3000; ++count) {
    std::string text;
    for (int length = count % 9; length > 0; --length) text += words[random() % words.size()] + " ";
    for (const Ending ending : {Ending::number, Ending::entries}) {
      std::string printed;
      TestScope::error_in([&] { printed = text_of(open_tree(text, ending)); });
      EXPECT_TRUE(printed.empty() || text_of(open_tree(printed, ending)) == printed) << text;
    }
    TestScope::error_in([&] { parse_assignments(text, TestScope::context()); });
  }
}

}  // namespace
}  // namespace saddle::language
