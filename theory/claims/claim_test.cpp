#include "saddle/theory/claims/claim.hpp"

#include <map>

#include <gmock/gmock.h>

namespace saddle {
namespace {

using testing::HasSubstr;

Finding audited(std::string_view id) {
  const std::vector<Claim> claims = theory_claims();
  return audit(*std::ranges::find(claims, id, &Claim::id));
}

// What an independent calculation found.
TEST(SlowAudit, ReachesTheExpectedVerdicts) {
  std::map<std::string_view, std::string> ids;
  for (const Claim& claim : theory_claims()) {
    const Finding finding = audit(claim);
    ids[audit_verdict(finding)] += claim.id + " ";
    EXPECT_EQ(finding.witnesses.empty(), finding.verdict() != Verdict::refuted) << claim.id;
    EXPECT_EQ(claim.if_refuted.empty(), finding.verdict() != Verdict::refuted) << claim.id;
    if (finding.verdict() == Verdict::holds) {
      EXPECT_GT(2 * finding.decided(), finding.tried) << claim.id;
    }
  }
  EXPECT_EQ(ids["refuted"],
            "thm1 thm2 thm3 thm4 thm5 external-identity keep-probability phase-exists "
            "phase-bracket margin-sign case2-count case3-constant nue-ceiling lambda-term "
            "rate-from-bound log-rate nue-tighter ");
  EXPECT_EQ(ids["supported"],
            "definition2 lemma1 lemma2 lemma3 subgaussian misidentification etc-two-rows etc-root "
            "tolerance etc-repaired optimistic-bound ");
  EXPECT_EQ(ids["inconclusive"], "");
}

TEST(SlowAudit, NoCompletionSavesTheorem3AndOnlyOneTrialSparesTheorem5) {
  const Finding third = audited("thm3");
  EXPECT_EQ(third.failed, third.tried);
  const Finding fifth = audited("thm5");
  EXPECT_EQ(fifth.failed, fifth.tried - 1);
  EXPECT_THAT(fifth.remarks, testing::Contains(HasSubstr("only through our completion C4")));
}

TEST(Audit, WitnessesShowTheIndependentFigures) {
  for (const auto& [id, figures] : std::map<std::string_view, std::string>{
           {"external-identity", "Rmax = 0 against 2"},
           {"phase-exists", "needs phase 6, and the last is 5"},
           {"case2-count", "1101 against 152"},
           {"case3-constant", "Δ = 8, σ = 1, T = 10000: 16 against 8"},
           {"nue-tighter", "5529.11 against 341.456"}}) {
    EXPECT_THAT(audited(id).witnesses.at(0).description, HasSubstr(figures));
  }
}

TEST(Finding, OneFailureRefutesAndUndecidedCasesSupportNothing) {
  Finding finding;
  const auto add = [&](Verdict verdict, Evidence evidence) {
    finding.add(verdict, evidence, [] { return Witness{"here"}; });
    return audit_verdict(finding);
  };
  EXPECT_EQ(add(Verdict::inconclusive, Evidence::statistical), "inconclusive");
  EXPECT_EQ(add(Verdict::holds, Evidence::exact), "supported");
  EXPECT_EQ(finding.evidence, Evidence::statistical);
  EXPECT_EQ(add(Verdict::refuted, Evidence::exact), "refuted");
  EXPECT_EQ(add(Verdict::holds, Evidence::statistical), "refuted");
  EXPECT_EQ(finding.evidence, Evidence::exact);
  EXPECT_EQ(finding.decided(), 3);
}

}  // namespace
}  // namespace saddle
