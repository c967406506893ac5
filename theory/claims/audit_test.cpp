#include "saddle/theory/claims/audit.hpp"

#include <gmock/gmock.h>

namespace saddle::audit_test {
namespace {

using testing::HasSubstr;

Finding finding_for(const std::string& keys, const AuditOptions& options = {.games = 20}) {
  const Paper paper = parse_paper("[[claim]]\nid = 'a'\n" + keys, "draft.toml");
  require_auditable(paper, theory_tests());
  return audit(paper, paper.claims[0], theory_tests(), options);
}

// Without noise, etc plays each pair k times, and then the saddle point: its regret is kΣΔ.
const std::string noiseless = "algorithm = 'etc'\nk = 2\nnoise = 'none'\nmin-horizon = 1000\n";
const std::string one_case = "[[claim.case]]\ngame = [[0], [-3]]\nsigma = 1\nhorizon = 1000\n";

TEST(AuditOfAClaim, TriesItsCasesAndThenASearch) {
  const Finding finding = finding_for(noiseless + "bound = 'sum(gap)'\n" + one_case);
  EXPECT_EQ(finding.standing(), Standing::refuted);
  ASSERT_EQ(finding.witnesses.size(), 2);
  EXPECT_THAT(finding.witnesses[0].description, HasSubstr("regret 6 against a bound of 3"));
  EXPECT_THAT(finding.witnesses[1].description, HasSubstr("found by the search"));
  EXPECT_EQ(finding.tried, finding.decided() + finding.undecided.total());
}

TEST(AuditOfAClaim, ATrueBoundHasAClosestCall) {
  const Finding finding = finding_for(noiseless + "bound = '4*sum(gap)'\n" + one_case);
  EXPECT_EQ(finding.standing(), Standing::supported);
  EXPECT_EQ(finding.held, 21);
  EXPECT_THAT(finding.closest->description, HasSubstr("regret/bound is about 0.5,"));
}

TEST(AuditOfAClaim, NeverReadsWhatIsExpected) {
  EXPECT_EQ(finding_for("fact = 'v >= maximin'\nexpect = 'refuted'").standing(),
            Standing::supported);
  EXPECT_EQ(finding_for("fact = 'v > maximin'\nexpect = 'supported'").standing(),
            Standing::refuted);
}

TEST(AuditOfAClaim, ABoundThatIsAlwaysVacuousIsInconclusive) {
  const Finding finding = finding_for(noiseless + "bound = 'T*max(gap)'\n" + one_case);
  EXPECT_EQ(finding.vacuous, 21);
  EXPECT_EQ(finding.standing(), Standing::inconclusive);
}

TEST(AuditOfAClaim, AnUnknownConstantIsDoubtfulIfItGrows) {
  const auto standing = [](const std::string& x) {
    return finding_for(noiseless + "bound = 'O(" + x + ")'").standing();
  };
  EXPECT_EQ(standing("sum(gap)"), Standing::supported);
  EXPECT_EQ(standing("sum(gap)/T"), Standing::doubtful);
  EXPECT_EQ(standing("0"), Standing::refuted);
}

TEST(AuditOfAClaim, AClaimsSeedReplacesTheAudits) {
  const auto seed_of = [](const std::string& keys) {
    return finding_for("fact = 'm > 0'\n" + keys, {.seed = 5, .games = 1})
        .search->options.check.seed;
  };
  EXPECT_EQ(seed_of(""), 5);
  EXPECT_EQ(seed_of("seed = 7"), 7);
}

TEST(AuditOfAClaim, RefusesBeforeAnyRunWhatWouldStopItLater) {
  const std::vector<std::pair<std::string, const char*>> faults{
      {noiseless + "bound = 'assume m == 3; T'\n" + one_case, "line 8: in a: formula"},
      {noiseless + "bound = '1/(N - 2)'\n" + one_case, "line 8: in a: formula"},
      {noiseless + "bound = '1/(N - N)'", "a value on none of 100 games"},
      {"fact = 'assume m < 0; m > 0'", "line 1: in a: no game that was drawn"},
      {"algorithm = 'exp3'\nbound = 'T'\nopponent = 'nobody'", "nobody"},
      {"algorithm = 'exp3'\nbound = 'T'\n" + one_case + "opponent = 'column-2'", "line 5"},
      {"test = 'lema4'", "did you mean lemma4?"},
      {"test = 'scaled-down'", "needs a bound"}};
  for (const auto& [keys, cause] : faults) {
    const Paper paper = parse_paper("[[claim]]\nid = 'a'\n" + keys, "draft.toml");
    EXPECT_THAT([&] { require_auditable(paper, theory_tests()); },
                testing::ThrowsMessage<InputError>(HasSubstr(cause)));
  }
}

TEST(Finding, OneFailureRefutesAndUndecidedCasesSupportNothing) {
  Finding finding;
  const auto add = [&](Verdict verdict, Evidence evidence) {
    finding.add(verdict, evidence, [] { return Witness{"here"}; });
    return name_of(finding.standing());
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

TEST(Finding, AWholeRestsOnTheFailuresOfItsPartsIfThereAreAny) {
  const Finding held{.tried = 3, .held = 3, .grounds = {{Evidence::exact, 3}}};
  const Finding failed{.tried = 2,
                       .failed = 1,
                       .evidence = Evidence::statistical,
                       .grounds = {{Evidence::statistical, 1}}};
  Finding whole;
  for (const Finding& part : {held, failed, held}) whole.add(part);
  EXPECT_EQ(whole.tried, 8);
  EXPECT_EQ(whole.decided(), 7);
  EXPECT_EQ(whole.evidence, Evidence::statistical);
  EXPECT_EQ(whole.grounds, failed.grounds);
}

}  // namespace
}  // namespace saddle::audit_test
