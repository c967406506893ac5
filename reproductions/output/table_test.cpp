#include "saddle/reproductions/output/table.hpp"

#include <gmock/gmock.h>

namespace saddle {
namespace {

Table awkward_table() {
  return {{"name", "value"}, {{"=1+1", "-2.5"}, {"a,\"b\"", "1e8"}, {"<i>|%_&\\", "3"}}};
}

TEST(Tables, CsvQuotesAndNeverStartsAFormula) {
  EXPECT_EQ(to_csv(awkward_table()), "name,value\n'=1+1,-2.5\n\"a,\"\"b\"\"\",1e8\n<i>|%_&\\,3\n");
}

TEST(Tables, MarkdownAlignsNumbersAndEscapesText) {
  EXPECT_THAT(to_markdown(awkward_table()),
              testing::AllOf(testing::StartsWith("| name | value |\n| --- | --: |\n"),
                             testing::EndsWith("| &lt;i>\\|%\\_&amp;\\\\ | 3 |\n")));
}

TEST(Tables, LatexUsesBooktabsAndEscapesText) {
  EXPECT_THAT(to_latex(awkward_table()),
              testing::AllOf(testing::HasSubstr("{lr}\n\\toprule\nname & value \\\\\n\\midrule"),
                             testing::HasSubstr("\\textless{}i\\textgreater{}\\textbar{}\\%\\_\\&"
                                                "\\textbackslash{} & 3 \\\\\n\\bottomrule")));
}

// scripts/check-latex compiles such tables.
TEST(Tables, AWideLatexTableHasItsSettingsAsHeadings) {
  const std::string name(90, 'x');
  const std::string latex =
      to_latex({{"game", "T"}, {{name, "1"}, {name, "2"}, {"%", "3"}}, {}, 1});
  EXPECT_THAT(latex, testing::HasSubstr("\\toprule\nT \\\\\n"));
  EXPECT_THAT(latex, testing::HasSubstr("\n1 \\\\\n2 \\\\\n\\addlinespace"));
  EXPECT_THAT(latex, testing::HasSubstr("game: \\%"));
  EXPECT_THAT(latex, testing::HasSubstr("x\\allowbreak{}x"));
}

TEST(Tables, TypesetMathematicsUnlessTheyAreLiteral) {
  Table table{{"place", "statement"}, {{"Lemma $2_a$", R"($|x| \le \mathbb{E}$ & $5)"}}};
  EXPECT_THAT(to_markdown(table),
              testing::HasSubstr(R"(| $\vert x\vert \leq \mathbb{E}$ &amp; \$5 |)"));
  EXPECT_THAT(to_latex(table),
              testing::AllOf(testing::HasSubstr(R"($\vert x\vert \leq \mathbb{E}$ \& \$5)"),
                             testing::HasSubstr(R"(\providecommand{\mathbb})")));
  table.is_literal = true;
  EXPECT_THAT(to_markdown(table), testing::HasSubstr(R"(Lemma \$2\_a\$)"));
  EXPECT_THAT(to_latex(table), testing::HasSubstr(R"(Lemma \$2\_a\$)"));
}

TEST(Tables, LatexSetsPowersOfTen) {
  EXPECT_THAT(to_latex({{"T", "mean"}, {{"1e6", "(-2.5 ± 0.1)e-7"}}}),
              testing::HasSubstr(R"($10^{6}$ & $(-2.5 \pm 0.1){\times}10^{-7}$)"));
}

TEST(Tables, HoldNumbersTooLargeToBeTyped) {
  const Table table{{"bound"}, {{"-8.8e4342"}}};
  EXPECT_EQ(to_csv(table), "bound\n-8.8e4342\n");
  EXPECT_THAT(to_latex(table), testing::HasSubstr(R"($-8.8{\times}10^{4342}$)"));
}

TEST(Tables, LatexRepeatsTheFirstColumnWhereTheOthersGoOn) {
  Table table{{"T"}, {{"7"}}};
  table.header.resize(13, "mean");
  table.rows[0].resize(13, "1234567890");
  const std::string latex = to_latex(table);
  EXPECT_NE(latex.find("\n7 & "), latex.rfind("\n7 & "));
}

TEST(Tables, HtmlEscapesText) {
  EXPECT_THAT(to_html(awkward_table()), testing::HasSubstr("<td>&lt;i&gt;|%_&amp;\\</td>"));
}

TEST(Tables, HtmlColoursOnlyVerdicts) {
  const std::string html = to_html({{"refuted", "verdict"}, {{"1 ± 2", "refuted"}}});
  EXPECT_THAT(html, testing::HasSubstr("<th class=\"number\">refuted</th>"));
  EXPECT_THAT(html, testing::HasSubstr("<td class=\"refuted\">refuted</td>"));
}

}  // namespace
}  // namespace saddle
