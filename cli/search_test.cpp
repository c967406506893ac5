#include <fstream>

#include <boost/algorithm/string.hpp>

#include "saddle/cli/printed_test.hpp"

namespace saddle::cli::lines {
namespace {

using testing::HasSubstr;

nlohmann::json replayed(const nlohmann::json& found) {
  return parsed(found["command"].get<std::string>().substr(std::string("saddle ").size()));
}

TEST(SlowSearchCommand, RefutesEveryFalseBoundOfTheBenchmark) {
  std::ifstream file(SADDLE_FALSE_BOUNDS);
  int count = 0;
  std::string line;
  for (std::getline(file, line); std::getline(file, line); ++count) {
    std::vector<std::string> cells;
    boost::split(cells, line, boost::is_any_of("\t"));
    const auto witness = parsed("search " + cells.at(1) + " '" + cells.at(2) + "'")["witness"];
    ASSERT_FALSE(witness.is_null()) << cells[0];
    EXPECT_EQ(replayed(witness)["verdict"], "refuted") << cells[0];
  }
  EXPECT_EQ(count, 20);
}

TEST(SearchCommand, ExplainsItsSilence) {
  const std::string line = "search --claim etc-repaired --rows 3 --games 30";
  const auto found = parsed(line);
  EXPECT_EQ(found["space"]["rows"], nlohmann::json({3, 3}));
  EXPECT_EQ(found["space"]["columns"], nlohmann::json({2, 2}));
  EXPECT_EQ(found["space"]["kind"], "saddle");
  EXPECT_EQ(replayed(found["closest"])["regret"], found["closest"]["check"]["regret"]);
  EXPECT_THAT(printed(line), testing::AllOf(HasSubstr("rows 3; columns 2"),
                                            HasSubstr("Closest call: regret/bound is about")));
}

TEST(SearchCommand, AWitnessStaysWithinWhatWasAskedFor) {
  const auto payoffs = parsed(
      "search --rows 3 --columns 2 --algorithm etc --bound sum(k*gap)")["witness"]["payoffs"];
  EXPECT_EQ(payoffs.size(), 3);
  EXPECT_EQ(payoffs[0].size(), 2);
}

TEST(SearchCommand, AGreatMaxGapIsUsedOrRefused) {
  const std::string line = "search --fact 'max(gap over pairs) < 1e9*sigma' --games 200 --max-gap ";
  EXPECT_TRUE(parsed(line + "1e8")["witness"].is_null());
  EXPECT_FALSE(parsed(line + "1e12")["witness"].is_null());
  EXPECT_THAT(printed(line + "1e101", 2), HasSubstr("--max-gap must be at most 1e100"));
}

TEST(SearchCommand, SaysWhenItsSilenceIsWorthLittle) {
  EXPECT_THAT(printed("search --algorithm ae --bound T*max(gap) --games 17"),
              testing::AllOf(HasSubstr("0 informative, 17 vacuous, 0 undecided"),
                             HasSubstr("This says little.")));
}

TEST(SearchCommand, AFactHasNoRegretAndNeedsNoSigma) {
  const auto witness = parsed("search --fact 'v <= maximin'")["witness"];
  EXPECT_TRUE(witness["check"]["regret"].is_null() && witness["sigma"].is_null());
  EXPECT_EQ(replayed(witness)["evidence"], "exact");
  EXPECT_THAT(printed("check [[1]] --fact 'v < T'", 2), HasSubstr("--horizon is required"));
  EXPECT_THAT(printed("search --fact 'v < 1' --algorithm ae", 2),
              HasSubstr("--algorithm does not apply to a fact"));
}

TEST(SearchCommand, EveryCommandKnowsAssumptionsAndVacuousBounds) {
  const std::string rest = " [[0],[-1]] --sigma 1 --bound 'assume T > 10; 100' --horizon ";
  EXPECT_THAT(printed("check --algorithm ae" + rest + "10", 2), HasSubstr("assumes T > 10"));
  EXPECT_THAT(printed("check --algorithm ae" + rest + "100"), HasSubstr("holds, but is vacuous"));
  EXPECT_THAT(printed("bounds" + rest + "10"), HasSubstr("Does not apply"));
  const auto rows = parsed("table --algorithm ae" + rest + "10,100,101")["rows"];
  EXPECT_THAT(rows[0]["note"].get<std::string>(), HasSubstr("does not apply"));
  EXPECT_EQ(rows[1]["vacuous"], true);
  EXPECT_EQ(rows[2]["vacuous"], false);
  EXPECT_THAT(printed("lower-bound [[0,1],[-1,1]] --sigma 1 --bound O(1)", 2),
              HasSubstr("all its constants"));
}

// The mean, 2 + 996·Φ(−1) = 160.02, is far above the bound, which most runs keep.
TEST(SearchCommand, ATableWithDeltaJudgesTheChanceAndKeepsTheMean) {
  const auto row = parsed(
      "table [[0],[-1]] --algorithm etc --k 2 --sigma 1 --horizon 1000 --bound 10 --delta 0.2")
      ["rows"][0];
  EXPECT_EQ(row["verdict"], "holds");
  EXPECT_NEAR(row["chance"].get<double>(), 0.158655, 1e-6);
  EXPECT_NEAR(row["mean"].get<double>(), 160.02, 15);
  EXPECT_THAT(printed("check [[0]] --claim thm3 --sigma 1 --horizon 1e3 --delta 1", 2),
              HasSubstr("delta must lie between 0 and 1"));
}

}  // namespace
}  // namespace saddle::cli::lines
