#include "saddle/reproductions/report/ledger.hpp"

#include <set>
#include <sstream>

#include <gmock/gmock.h>

#include "saddle/reproductions/figures/comparisons.hpp"
#include "saddle/reproductions/output/embedded.hpp"

namespace saddle {
namespace {

Ledger ledger_without_findings(Experiments& experiments) {
  Ledger ledger;
  for (const Claim& claim : all_claims(experiments)) ledger.push_back({claim, {}});
  return ledger;
}

TEST(Ledger, MarksAsMachineCheckedExactlyTheListedClaims) {
  std::multiset<std::string> listed;
  std::istringstream lines{std::string(embedded_file("checked.tsv"))};
  for (std::string line; std::getline(lines, line);) {
    if (!line.empty() && !line.starts_with('#')) listed.insert(line);
  }
  Experiments experiments(default_seed, 1);
  std::multiset<std::string> marked;
  for (const Entry& entry : ledger_without_findings(experiments)) {
    const bool is_marked = !entry.proofs().empty();
    EXPECT_EQ(ledger_markdown({entry}).find("| machine-checked |") != std::string::npos, is_marked);
    for (const Proof& proof : entry.proofs()) {
      marked.insert(entry.claim.id + '\t' + proof.theorem + '\t' + proof.scope);
    }
  }
  EXPECT_FALSE(listed.empty());
  EXPECT_EQ(marked, listed);
}

TEST(Ledger, GivesEveryStatementItsOwnId) {
  Experiments experiments(default_seed, 1);
  std::set<std::string> ids;
  for (const Claim& claim : all_claims(experiments)) EXPECT_TRUE(ids.insert(claim.id).second);
  for (const Untestable& each : untestable_statements()) EXPECT_TRUE(ids.insert(each.id).second);
}

TEST(Ledger, MarksAndExplainsAVerdictThatDependsOnAReading) {
  Experiments experiments(default_seed, 1);
  const Ledger ledger = ledger_without_findings(experiments);
  const std::string text = ledger_markdown(ledger);
  EXPECT_THAT(text, testing::HasSubstr("| nue-beats-ae | inconclusive† |"));
  EXPECT_THAT(text, testing::HasSubstr("nue-beats-etc is the other reading"));
  EXPECT_THAT(text, testing::HasSubstr("| thm1 | inconclusive |"));
  EXPECT_THAT(text, testing::HasSubstr("`tighter-than-ito`: not testable"));
}

}  // namespace
}  // namespace saddle
