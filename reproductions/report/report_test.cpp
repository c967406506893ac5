#include "saddle/reproductions/report/report.hpp"

#include <regex>

#include <gmock/gmock.h>

#include "saddle/reproductions/report/html.hpp"
#include "saddle/reproductions/report/mathml.hpp"
#include "saddle/reproductions/report/summary.hpp"
#include "saddle/reproductions/report/witness_plot.hpp"
#include "saddle/theory/bounds/examples.hpp"
#include "saddle/theory/claims/shipped.hpp"

namespace saddle {
namespace {

using testing::HasSubstr;
using testing::Not;

// Its theorems, as if each had held on ten cases.
Ledger theorems_that_held(const Paper& paper) {
  Ledger ledger{paper};
  for (const Claim& claim : paper.claims) {
    if (claim.group == "theorems")
      ledger.entries.push_back({claim, {{.held = {{Evidence::exact, 10}}}}});
  }
  ledger.paper.claims.resize(ledger.entries.size());
  return ledger;
}

std::string page_of(const Ledger& ledger) {
  Plots plots;
  for (const auto& [claim, finding] : ledger.entries) plots[claim.id] = plot_html(finding, {});
  return report_html(ledger, plots, {}, "");
}

TEST(Report, BlamesOnlyWhatWasRefuted) {
  Ledger ledger = theorems_that_held(audited_paper());
  const std::string cause = ledger.entries[2].claim.diagnosis.cause;
  EXPECT_THAT(page_of(ledger),
              testing::AllOf(HasSubstr("Theorems: 5 supported."), Not(HasSubstr(cause)),
                             Not(HasSubstr("verdict refuted\""))));
  for (const int index : {2, 4}) ledger.entries[index].finding.cases.failed[Evidence::exact] = 1;
  const Table table = theorems_table(ledger);
  EXPECT_EQ(table.rows[1], (Table::Row{"Theorem 2", "supported", "", ""}));
  EXPECT_EQ(table.rows[2][2], cause);
  EXPECT_EQ(table.rows[4][2], "As for Theorem 3.");
  EXPECT_THAT(page_of(ledger), HasSubstr("Theorems: 2 refuted, 3 supported."));
}

TEST(Report, ACardDrawsTheSmallestWitnessAndKeepsTextAsText) {
  Ledger ledger = theorems_that_held(audited_paper());
  Finding& finding = ledger.entries[0].finding;
  finding.cases.failed[Evidence::statistical] = 2;
  for (const char* game : {"[[7, 8], [5, 6]]", "[[3], [-4]]"}) {
    finding.witnesses.push_back({"a <b> c", "saddle <d>", Check{}, Evidence::statistical,
                                 setting_of(game, "1", "100"), theorem1()});
  }
  EXPECT_THAT(page_of(ledger),
              testing::AllOf(HasSubstr("<tr><td><mark>3</mark></td></tr><tr><td>−4</td></tr>"),
                             Not(HasSubstr("<td>8</td>")), HasSubstr("Witness (statistical)"),
                             HasSubstr("a &lt;b&gt; c"), Not(HasSubstr("<d>")), HasSubstr("<img")));
}

TEST(Report, AnotherPapersClaimsShareNothingWithTheAuditedOnes) {
  const std::string page = page_of(theorems_that_held(parse_paper(R"(title = '</title>{x}'
[[claim]]
id = 'thm1'
algorithm = 'ae'
bound = '777*T'
[[claim]]
id = 'terms'
fact = 'm > 0'
)",
                                                                  "")));
  EXPECT_THAT(page, testing::AllOf(HasSubstr("<mn>777</mn>"), HasSubstr("&lt;/title&gt;{x}"),
                                   HasSubstr("id=\"_terms\"")));
  for (const char* word : {"Coq", "Algorithm", "Dimitrakakis", "<mn>16</mn>", "stale"})
    EXPECT_THAT(page, Not(HasSubstr(word)));
}

// The rows differ by d, and etc plays the worse one at least k times, so the bound is false.
Ledger audit_with(const std::string& set) {
  return audit_all(parse_paper(R"([[claim]]
id = 'a'
algorithm = 'etc'
games = 0
bound = 'for 0 < c < 1; c*d'
payoff = '[[d], [0]]'
case = [{sigma = 1, horizon = 400, set = 'c = 0.25'}]
set = ')" + set + "'",
                               ""),
                   {}, {});
}

TEST(Report, ShowsTheValuesOfParameters) {
  const Ledger ledger = audit_with("k = 5; d = 10/sqrt(T)  # <u>");
  const std::string page = page_of(ledger);
  const std::string markdown = ledger_markdown(ledger);
  for (const std::string& text : {page, markdown})
    EXPECT_THAT(text, testing::AllOf(HasSubstr("c = 0.25"), HasSubstr("Here d is 0.5."),
                                     Not(HasSubstr("<u>"))));
  EXPECT_THAT(page, testing::AllOf(HasSubstr("<mtable>"), HasSubstr("<msqrt>"),
                                   HasSubstr("At each horizon, c = 0.25, d = 10/sqrt(T).")));
  EXPECT_THAT(markdown, testing::AllOf(HasSubstr("    k = 5;\n    d = 10/sqrt(T)\n"),
                                       HasSubstr("    [[d], [0]]\n")));
}

// With k = T/2 every round explores, so regret is dT/2 = 5√T. Below T = 400, d has no value.
TEST(Report, APlotFollowsTheFamilyWhereItHasAGame) {
  const Ledger ledger = audit_with("k = T/2; d = 10/sqrt(T)/[T >= 400]");
  const Table table = witness_exhibit(ledger.entries.at(0).finding, {}).value().data.value();
  const auto column = std::ranges::find(table.header, "mean") - table.header.begin();
  ASSERT_EQ(table.rows.size(), 3);
  EXPECT_NEAR(std::stod(table.rows[0].at(column)), 100, 1e-3);
  EXPECT_NEAR(std::stod(table.rows[2].at(column)), 1000, 1e-2);
}

// Without its tags: the two parts of a fraction are in [], of a power in ^{}, and of a fold in _{}.
std::string typeset(const Bound& bound) {
  std::string html = formula_html(bound);
  html = html.substr(0, html.find("<ul "));
  for (const auto& [pattern, form] :
       std::vector<std::pair<const char*, const char*>>{{"<mfrac>", "["},
                                                        {"</mfrac>", "]"},
                                                        {"<msup>", "^{"},
                                                        {"<munder>", "_{"},
                                                        {"<msqrt>", "√{"},
                                                        {"</(msup|munder|msqrt)>", "}"},
                                                        {"</div>\n", ";"},
                                                        {"<[^>]*>|&#8194;", ""}}) {
    html = std::regex_replace(html, std::regex(pattern), form);
  }
  return html;
}

TEST(Report, SetsAFormulaWithTheBracketsThatItsMeaningNeeds) {
  for (const auto& [text, set] : std::vector<std::pair<const char*, const char*>>{
           {"(T - N)*m - (l - 1)", "R≤(T−N)m−(l−1);"},
           {"2*3*T*maximin", "R≤2·3T·maximin;"},
           {"T/m/l*sigma^2", "R≤[Tml]·^{σ2};"},
           {"(-T)^2 - -m", "R≤^{(−T)2}−(−m);"},
           {"sum(gap + 1)*T", "R≤(_{∑Δ&gt;0}(Δ+1))T;"},
           {"max(row_min over rows where row_min < v)", "R≤_{maxrows,row_min&lt;v}row_min;"},
           {"x = ceil(T); assume (m > 1 or l > 1) and T >= N; O(sqrt(abs(x)))",
            "R≤O(√{|x|});wherex=⌈T⌉;if(m&gt;1orl&gt;1)andT≥N;"}}) {
    EXPECT_EQ(typeset(typed_bound(text, ae())), set);
  }
  EXPECT_EQ(
      typeset(theorem1()),
      "R≤k_{∑Δ&gt;0}^{Δ∗}+(T−Nk)_{∑Δ&gt;0}^{Δ∗}·exp([−k^{Δ2}16^{σ2}]);ifsaddle_points=1;ifNk≤T;");
}

TEST(Report, ProseSetsNumbersAsMathematics) {
  EXPECT_EQ(prose_html("k_t of 1e8, 2.1e-6 and [-2,-3]; lemma4, thm3-attainable, case2-count"),
            "k<sub>t</sub> of 10<sup>8</sup>, 2.1×10<sup>−6</sup> and [−2,−3]; lemma4, "
            "thm3-attainable, case2-count");
}

}  // namespace
}  // namespace saddle
