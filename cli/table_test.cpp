#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "saddle/cli/printed_test.hpp"
#include "saddle/reproductions/output/scratch.hpp"

namespace saddle::cli::table_test {

using lines::parsed;
using lines::printed;
using nlohmann::json;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Key;

std::vector<json> column(const json& table, const char* name) {
  std::vector<json> cells;
  for (const json& row : table["rows"]) cells.push_back(row.at(name));
  return cells;
}

TEST(TableCommand, ARowIsWhatSimulateAndCheckGive) {
  const std::string setting = " [[0,0.1],[-0.05,-10]] --sigma 1 --runs 500 --seed 3 --horizon ";
  const json row = parsed("table --claim thm3" + setting + "1e4,1e8")["rows"][1];
  const json check = parsed("check --claim thm3" + setting + "1e8");
  const json gap = parsed("simulate --algorithm ae" + setting + "1e8")["regret"]["gap"];
  EXPECT_EQ(row["mean"], gap["mean"]);
  EXPECT_EQ(row["standard_error"], gap["standard_error"]);
  EXPECT_EQ(row["runs"], 500);
  EXPECT_EQ(row["verdict"], check["verdict"]);
  EXPECT_EQ(row["verdict_runs"], check["runs"]);
  EXPECT_NEAR(row["bound"], 95865, 0.5);
  EXPECT_NEAR(row["ratio"], row["mean"].get<double>() / 95865, 1e-3);
}

TEST(TableCommand, SweepsListsAndRanges) {
  const json table = parsed(
      "table [[0],[-2]] --algorithm etc --k 3 --sigma 1/2,0.5,2 --horizon 50,1e2..1e3 --noise "
      "none");
  EXPECT_THAT(column(table, "horizon"), ElementsAre(50, 100, 1000, 50, 100, 1000));
  EXPECT_THAT(column(table, "sigma"), ElementsAre(0.5, 0.5, 0.5, 2, 2, 2));
  EXPECT_THAT(column(table, "mean"), testing::Each(6));
  for (const char* name : {"claim", "bound", "ratio", "verdict", "evidence"}) {
    EXPECT_THAT(column(table, name), testing::Each(json()));
  }
}

TEST(TableCommand, AFormulaThatIsUndefinedInOneRowLeavesTheOthers) {
  const std::string line =
      "table [[0],[-2]] --algorithm etc --k 3 --sigma 1 --horizon 10,20,50 --noise none --runs 2 "
      "--bound 120/(T-10)";
  EXPECT_THAT(column(parsed(line), "verdict"), ElementsAre(json(), "holds", "refuted"));
  EXPECT_THAT(column(parsed(line), "ratio"), ElementsAre(json(), 0.5, 2));
  for (const char* format : {"text", "csv", "markdown", "latex", "json"}) {
    EXPECT_THAT(printed(line + " --format", 0, format), HasSubstr("no verdict: "));
  }
}

TEST(TableCommand, WritesFilesOnlyForAGoodSweep) {
  const Scratch scratch;
  const std::string line = "table [[0],[-1]] --claim thm3 --algorithm ae,nue --sigma 1 --runs 64";
  printed(line + " --horizon 2 --out", 2, scratch.path() / "new");
  EXPECT_TRUE(std::filesystem::is_empty(scratch.path()));
  const std::string csv =
      printed(line + " --horizon 1e3..1e4 --format csv --out", 0, scratch.path());
  EXPECT_THAT(scratch.files(),
              ElementsAre(testing::Pair("table.csv", csv), Key("table.gp"), Key("table.md"),
                          Key("table.pdf"), Key("table.svg"), Key("table.tex")));
  EXPECT_THAT(csv, HasSubstr("\n\"[[0],[-1]]\",nue,thm3,gap,1,10000,"));
}

// Without noise, etc loses kΔ.
TEST(TableCommand, PivotsAllButTheJson) {
  const std::string line =
      "table [[0],[-2]] --algorithm etc --k 3,5 --noise none --sigma 1 --horizon 50,24 --bound T/3";
  EXPECT_EQ(printed(line + " --pivot --format csv"),
            R"(game,sigma,horizon,"etc, k = 3","etc, k = 3 standard_error","etc, k = 5",)"
            R"("etc, k = 5 standard_error",bound,"etc, k = 3 verdict","etc, k = 5 verdict"
"[[0],[-2]]",1,50,6,0,10,0,16.6666666667,holds,holds
"[[0],[-2]]",1,24,6,0,10,0,8,holds,refuted
)");
  EXPECT_THAT(printed(line + " --pivot --format markdown"),
              testing::AllOf(HasSubstr("| T | etc, k = 3 | etc, k = 5 | bound | holds | refuted |"),
                             HasSubstr("| 24 | 6 ± 0 | 10 ± 0 | 8 | etc, k = 3 | etc, k = 5 |")));
  EXPECT_EQ(parsed(line + " --pivot"), parsed(line));
  EXPECT_THAT(printed("table [[0],[-2]] --algorithm etc --k 1,2,3,5 --noise none --sigma 1 "
                      "--horizon 50 --bound 8 --pivot --format markdown"),
              HasSubstr("| 8 | all but etc, k = 5 | etc, k = 5 |"));
}

TEST(TableCommand, WritesAColumnInOneNotation) {
  const std::string line =
      "table [[0],[-2]] --algorithm etc --k 3 --noise none --sigma 1 --bound 3*T --format markdown "
      "--horizon 100,";
  EXPECT_THAT(printed(line + "1e12"), testing::AllOf(HasSubstr("| 1e2 | 6 ± 0 | 3e2 |"),
                                                     HasSubstr("| 1e12 | 6 ± 0 | 3e12 |")));
  EXPECT_THAT(printed(line + "1234567"),
              testing::AllOf(HasSubstr("| 100 | 6 ± 0 | 300 |"),
                             HasSubstr("| 1234567 | 6 ± 0 | 3703700 |")));
}

TEST(TableCommand, RefusesBadInput) {
  const std::vector<std::pair<std::string, const char*>> cases{
      {"--horizon 100", "--claim or --algorithm is required"},
      {"--claim thm3,thm33 --horizon 1e4", "thm33"},
      {"--algorithm ae --horizon 100,,200", "--horizon has an empty item"},
      {"--algorithm ae --horizon 1e5..1e3", "a range goes up"},
      {"--algorithm ae --horizon 2e3..2e5", "power of ten"},
      {"--algorithm ae --horizon 1e3..1e16", "--horizon must be a whole number"},
      {"--algorithm ae,nue --horizon 100 --k 3", "--k does not apply to ae or nue"},
      {"--algorithm ae --horizon 100 --noise bernoulli", "bernoulli noise needs"}};
  for (const auto& [options, cause] : cases) {
    EXPECT_THAT(printed("table [[0],[-1]] --sigma 1 " + options, 2), HasSubstr(cause));
  }
}

}  // namespace saddle::cli::table_test
