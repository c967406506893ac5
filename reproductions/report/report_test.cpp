#include "saddle/reproductions/report/report.hpp"

#include <gmock/gmock.h>

#include "saddle/reproductions/report/html.hpp"
#include "saddle/reproductions/report/summary.hpp"
#include "saddle/theory/bounds/examples.hpp"

namespace saddle {
namespace {

using testing::HasSubstr;
using testing::Not;

// The five theorems, as if each had held on one case.
Ledger theorems_that_held() {
  Ledger ledger;
  for (const Claim& claim : theory_claims()) {
    if (claim.group == Group::theorems) ledger.push_back({claim, {.tried = 1, .held = 1}});
  }
  return ledger;
}

TEST(Report, BlamesOnlyWhatWasRefuted) {
  Ledger ledger = theorems_that_held();
  const std::string cause = ledger[2].claim.diagnosis->cause;
  EXPECT_THAT(report_html(ledger, {}, ""),
              testing::AllOf(HasSubstr("0 of the 5 theorems"), Not(HasSubstr(cause)),
                             Not(HasSubstr("verdict refuted\""))));
  ledger[2].finding.failed = ledger[4].finding.failed = 1;
  const Table table = theorems_table(ledger);
  EXPECT_EQ(table.rows[1], (Table::Row{"Theorem 2", "supported", "", ""}));
  EXPECT_EQ(table.rows[2][2], cause);
  EXPECT_EQ(table.rows[4][2], "As for Theorem 3.");
  EXPECT_THAT(report_html(ledger, {}, ""), HasSubstr("2 of the 5 theorems"));
}

TEST(Report, ACardDrawsTheSmallestWitnessAndKeepsTextAsText) {
  Ledger ledger = theorems_that_held();
  ledger[0].finding.failed = 2;
  for (const char* game : {"[[7, 8], [5, 6]]", "[[3], [-4]]"}) {
    ledger[0].finding.witnesses.push_back(
        {"a <b> c", "saddle <d>", Check{}, Evidence::statistical, setting_of(game, "1", "100")});
  }
  EXPECT_THAT(report_html(ledger, {}, ""),
              testing::AllOf(HasSubstr("<tr><td><mark>3</mark></td></tr><tr><td>−4</td></tr>"),
                             Not(HasSubstr("<td>8</td>")), HasSubstr("Witness (statistical)"),
                             HasSubstr("a &lt;b&gt; c"), Not(HasSubstr("<d>"))));
}

TEST(Report, ProseSetsNumbersAsMathematics) {
  EXPECT_EQ(prose_html("k_t of 1e8, 2.1e-6 and [-2,-3]; lemma4, thm3-attainable, case2-count"),
            "k<sub>t</sub> of 10<sup>8</sup>, 2.1×10<sup>−6</sup> and [−2,−3]; lemma4, "
            "thm3-attainable, case2-count");
}

}  // namespace
}  // namespace saddle
