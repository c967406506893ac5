#include "saddle/theory/claims/claim.hpp"

#include <algorithm>
#include <map>

#include <gmock/gmock.h>

namespace saddle {
namespace {

using testing::HasSubstr;

Finding audited(std::string_view id) {
  const std::vector<Claim> claims = theory_claims();
  return audit(*std::ranges::find(claims, id, &Claim::id));
}

// What an independent calculation found. To recompute a refutation, work out both sides of the
// claim on the witness that `saddle audit ID` prints; a supported claim has a proof, in its source
// or ours.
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
    EXPECT_EQ(finding.undecided.total(), finding.tried - finding.decided()) << claim.id;
    if (claim.group == Group::controls) {
      EXPECT_THAT(finding.remarks.at(0), HasSubstr("its verdict is refuted"));
    }
  }
  EXPECT_EQ(ids["refuted"],
            "thm1 thm2 thm3 thm4 thm5 external-identity signed-sum etc-rate phase-exists "
            "phase-bracket margin-sign case2-count case3-constant nue-ceiling keep-probability "
            "case3-premise lambda-term rate-from-bound log-rate nue-tighter thm3-attainable "
            "thm5-attainable rate-attainable ");
  EXPECT_EQ(
      ids["supported"],
      "definition1 definition2 symmetry definition5 lemma1 lemma2 lemma3 lemma4 lemma5 lemma6 "
      "subgaussian misidentification etc-two-rows etc-root tolerance figure1 etc-repaired "
      "ae-repaired-bound optimistic-bound ucb-textbook tsallis-worst-case tsallis-gaps ");
  EXPECT_EQ(ids["inconclusive"], "");
}

TEST(SlowAudit, NoCompletionSavesTheorem3AndOnlyOneTrialSparesTheorem5) {
  const Finding third = audited("thm3");
  EXPECT_EQ(third.failed, third.tried);
  EXPECT_EQ(third.evidence_text(), "1 exact, 7 statistical");
  EXPECT_EQ(third.witnesses.at(0).evidence, Evidence::exact);
  EXPECT_EQ(third.witnesses.at(1).evidence, Evidence::statistical);
  EXPECT_GE(third.witnesses.at(1).check->runs, 1 << 15);
  const Finding fifth = audited("thm5");
  EXPECT_EQ(fifth.failed, fifth.tried - 1);
  EXPECT_THAT(fifth.remarks, testing::Contains(HasSubstr("only through our fallback")));
}

// To recompute these, put the witness that `saddle audit ID` prints into the claim's formula, with
// the schedule of docs/algorithms.md. For example, case2-count has Δ = 0.3 and T = 3000, so phase 5
// plays ⌈4⁵ ln(3000/4⁵)⌉ = 1101 times. two_games_test.cpp has the formulas for information.
TEST(Audit, WitnessesShowTheIndependentFigures) {
  for (const auto& [id, figures] : std::map<std::string_view, std::string>{
           {"external-identity", "Rmax = 0 against 2"},
           {"phase-exists", "needs phase 6, and the last is 5"},
           {"case2-count", "1101 against 152"},
           {"case3-constant", "Δ = 8, σ = 1, T = 10000: 16 against 8"},
           {"thm3-attainable", "information 0.34305"},
           {"thm5-attainable", "needs 7.3569"},
           {"etc-rate", "T = 1e12: regret ≥ 3.33333e7"},
           {"nue-tighter", "5529.11 against 341.456"}}) {
    EXPECT_THAT(audited(id).witnesses.at(0).description, HasSubstr(figures));
  }
}

// Likewise. 5130.23 and 128511.5 are 512·Σσ²/Δ, c* is as in lower_bound_test.cpp, 250499.8 is
// 0.501/kl(0.499, 0.5), and 166 is ⌈(4/0.07²) ln(0.07²·250)⌉.
TEST(Audit, RemarksShowTheIndependentFigures) {
  for (const auto& [id, figures] :
       std::multimap<std::string_view, std::string>{{"thm3-attainable", "still out of reach"},
                                                    {"thm3-attainable", "needs 3.12433"},
                                                    {"thm5-attainable", "needs 11.6545"},
                                                    {"thm5-attainable", "tends to 5130.23"},
                                                    {"thm5-attainable", "c* = 20020.02"},
                                                    {"thm5-attainable", "128511.5 and 250499.8"},
                                                    {"symmetry", "on 100 of the games"},
                                                    {"figure1", "at Δ = 0.07 it is already 166"}}) {
    EXPECT_THAT(audited(id).remarks, testing::Contains(HasSubstr(figures)));
  }
}

TEST(Audit, TheTestsOfSymmetryAndOfDefinition5CanFail) {
  for (const char* id : {"symmetry", "definition5"}) {
    EXPECT_THAT(audited(id).remarks,
                testing::Contains(testing::ContainsRegex("failed (it on|in) [1-9]")));
  }
}

TEST(Audit, EveryNumberedStatementHasAnEntry) {
  const std::vector<Claim> claims = theory_claims();
  for (const auto& [kind, count] :
       std::map<std::string, int>{{"Definition", 5}, {"Lemma", 6}, {"Theorem", 5}, {"Case", 4}}) {
    for (int number = 1; number <= count; ++number) {
      EXPECT_THAT(claims, testing::Contains(testing::Field(
                              &Claim::place, HasSubstr(kind + " " + std::to_string(number)))));
    }
  }
}

TEST(Audit, DiagnosesNameClaimsThatExist) {
  const std::vector<Claim> claims = theory_claims();
  for (const Claim& claim : claims) {
    EXPECT_EQ(claim.diagnosis.has_value(), claim.group == Group::theorems) << claim.id;
    if (!claim.diagnosis) continue;
    for (const auto& ids : {claim.diagnosis->steps, claim.diagnosis->repairs}) {
      for (const std::string& id : ids)
        EXPECT_EQ(std::ranges::count(claims, id, &Claim::id), 1) << id;
    }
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
  EXPECT_EQ(finding.evidence_text(), "exact");
  add(Verdict::refuted, Evidence::statistical);
  EXPECT_EQ(finding.evidence_text(), "1 exact, 1 statistical");
}

}  // namespace
}  // namespace saddle
