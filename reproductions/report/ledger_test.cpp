#include "saddle/reproductions/report/ledger.hpp"

#include <gmock/gmock.h>

#include "saddle/reproductions/figures/comparisons.hpp"
#include "saddle/theory/claims/shipped.hpp"

namespace saddle::ledger_test {
namespace {

using testing::HasSubstr;

std::string markdown_without_findings(const Paper& paper) {
  Ledger ledger{paper};
  for (const Claim& claim : paper.claims) ledger.entries.push_back({claim, {}});
  return ledger_markdown(ledger);
}

TEST(Ledger, TheAuditedPaperIsSoundAndUsesEveryCodedTest) {
  Experiments experiments(default_seed, 1);
  const CodedTests tests = all_tests(experiments);
  const Paper& paper = audited_paper();
  EXPECT_NO_THROW(require_auditable(paper, tests));
  for (const CodedTest& test : tests) {
    EXPECT_THAT(paper.claims,
                testing::Contains(testing::Field(&Claim::tests, testing::Contains(test.name))));
  }
  for (const Claim& claim : paper.claims) {
    if (claim.expected != Standing::refuted) continue;
    EXPECT_FALSE(claim.diagnosis.comment.empty()) << claim.id;
  }
}

TEST(Ledger, MarksProofsAndExplainsAVerdictThatDependsOnAReading) {
  const std::string text = markdown_without_findings(audited_paper());
  EXPECT_THAT(text, HasSubstr("| nue-beats-ae | inconclusive† |"));
  EXPECT_THAT(text, HasSubstr("nue-beats-etc is the other reading"));
  EXPECT_THAT(text,
              HasSubstr("| thm1 | inconclusive | exact | 0 tried, 0 decided | machine-checked |"));
  EXPECT_THAT(text, HasSubstr("| thm2 | inconclusive | exact | 0 tried, 0 decided |  |"));
  EXPECT_THAT(text, HasSubstr("`novelty`: not testable"));
}

TEST(Ledger, APapersTextStaysText) {
  const std::string text = markdown_without_findings(parse_paper(R"(title = '<b>$x$</b>'
[[claim]]
id = 'a'
group = '*g*'
fact = 'm > 0'
statement = '# [a](b)'
notes = ['1. one', "two\n\n# three", '[x]: y']
)",
                                                                 ""));
  for (const char* piece : {R"(&lt;b>\$x\$&lt;/b>)", R"(## \*g\*)", "\n\\# [a]\\(b)\n",
                            "\n1\\. one\n", "\ntwo # three\n", "\n\\[x]: y\n"}) {
    EXPECT_THAT(text, HasSubstr(piece));
  }
}

}  // namespace
}  // namespace saddle::ledger_test
