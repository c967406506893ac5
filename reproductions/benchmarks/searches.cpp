// How many false bounds a search of the default effort finds, and how long it takes to find one or
// to give up on a true one.
#include <algorithm>
#include <chrono>
#include <fstream>
#include <stdexcept>

#include <boost/algorithm/string.hpp>
#include <fmt/format.h>

#include "saddle/reproductions/benchmarks/rows.hpp"
#include "saddle/reproductions/output/process.hpp"

namespace saddle::bench {
namespace {

Table::Row search_row(const std::string& name, std::vector<std::string> words, int seeds) {
  words.insert(words.begin(), {SADDLE_PROGRAM, "search", "--seed", ""});
  int found = 0;
  std::vector<double> seconds;
  for (int seed = 1; seed <= seeds; ++seed) {
    words[3] = std::to_string(seed);
    const auto start = std::chrono::steady_clock::now();
    const std::string output = output_of({words}).value();
    seconds.push_back(
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    found += output.find(": refuted") == std::string::npos ? 0 : 1;
  }
  std::ranges::sort(seconds);
  return {name, fmt::format("{} of {}", found, seeds),
          fmt::format("{:.2f} s", seconds[seconds.size() / 2]),
          fmt::format("{:.2f} s", seconds.back())};
}

}  // namespace

Table search_table() {
  Table table{{"bound", "refuted", "median time", "longest"}};
  std::ifstream file(SADDLE_FALSE_BOUNDS);
  std::string line;
  if (!std::getline(file, line)) throw std::runtime_error("cannot read " SADDLE_FALSE_BOUNDS);
  while (std::getline(file, line)) {
    std::vector<std::string> cells;
    std::vector<std::string> words;
    boost::split(cells, line, boost::is_any_of("\t"));
    boost::split(words, cells.at(1), boost::is_any_of(" "));
    words.push_back(cells.at(2));
    table.rows.push_back(search_row(cells[0], words, 5));
  }
  for (const std::string claim : {"etc-repaired", "optimistic-bound", "ae-repaired-bound",
                                  "ucb-textbook", "tsallis-worst-case", "tsallis-gaps"}) {
    table.rows.push_back(search_row(claim + " (true)", {"--claim", claim}, 1));
  }
  return table;
}

}  // namespace saddle::bench
