#include "saddle/reproductions/reproduce.hpp"

#include <boost/algorithm/string/erase.hpp>
#include <gmock/gmock.h>

#include "saddle/reproductions/output/scratch.hpp"
#include "saddle/reproductions/report/page_test.hpp"
#include "saddle/simulation/threads.hpp"

namespace saddle {
namespace {

using testing::HasSubstr;
using testing::Key;

TEST(Reproduce, WritesOnlyWhatIsNamedAndTheSameAtAnyThreadCount) {
  const auto table = [](int threads, Seed seed) {
    const Scratch scratch;
    with_threads(threads, [&] { reproduce({{"fig2"}, scratch.path(), seed, 70}); });
    EXPECT_THAT(scratch.files(),
                testing::ElementsAre(Key("fig2.csv"), Key("fig2.gp"), Key("fig2.md"),
                                     Key("fig2.pdf"), Key("fig2.svg")));
    return scratch.files()["fig2.csv"];
  };
  const std::string first = table(1, 5);
  EXPECT_EQ(table(3, 5), first);
  EXPECT_NE(table(1, 6), first);
}

TEST(Reproduce, WithoutGnuplotStillWritesTheTables) {
  const Scratch scratch;
  const std::string path = std::getenv("PATH");
  setenv("PATH", scratch.path().c_str(), 1);
  const WrittenFiles result = reproduce({{"horizons"}, scratch.path(), default_seed, 16});
  setenv("PATH", path.c_str(), 1);
  EXPECT_TRUE(result.lacked_gnuplot);
  EXPECT_THAT(scratch.files(), testing::ElementsAre(Key("horizons.csv"), Key("horizons.gp"),
                                                    Key("horizons.md"), Key("horizons.tex")));
}

TEST(Reproduce, Figure1StartsAtZeroAndPlacesTheKink) {
  const Scratch scratch;
  reproduce({{"fig1"}, scratch.path(), default_seed, 2});
  EXPECT_THAT(scratch.files()["fig1.csv"], HasSubstr("\n0,1,0,0,0,0\n"));
  EXPECT_THAT(scratch.files()["fig1.md"], HasSubstr("Δ = 4σ/√T = 0.0632"));
  // ⌈T/e⌉ at Δ = 2√(e/1000).
  EXPECT_THAT(scratch.files()["fig1.md"], HasSubstr("368 at Δ = 4σ√(e/T) = 0.104"));
}

// The whole ledger's page is tested with the whole audit, which is too slow to make twice.
TEST(SlowReproduce, TheReportIsWholeAndLoadsNothing) {
  const Scratch scratch;
  Paper paper = audited_paper();
  std::erase_if(paper.claims, [](const Claim& claim) {
    return claim.id != "thm3" && claim.id != "keep-probability" && claim.group != "experiments";
  });
  reproduce({{}, scratch.path(), 9, 8}, paper);
  const std::string page = scratch.files()["report.html"];
  for (const std::string& name : reproduction_names()) {
    if (name != "report") {
      EXPECT_THAT(page, HasSubstr("id=\"" + name + "\""));
    }
  }
  EXPECT_THAT(boost::erase_all_copy(boost::erase_all_copy(page, "<span>"), "</span>"),
              HasSubstr("saddle reproduce --seed 9 --runs 8"));
  expect_to_stand_alone(page);
}

}  // namespace
}  // namespace saddle
