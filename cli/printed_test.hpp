// Runs a command line inside a test.
#pragma once

#include <iomanip>
#include <sstream>

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "saddle/cli/program.hpp"

namespace saddle::cli::lines {

// Standard output, or else standard error after the expected status. Words are parted by spaces, or
// stand in single quotes; `last_word` is taken as it is.
inline std::string printed(const std::string& line, int status = 0,
                           const std::string& last_word = "") {
  std::istringstream stream(line);
  std::vector<std::string> words;
  for (std::string word; stream >> std::quoted(word, '\'');) words.push_back(word);
  if (!last_word.empty()) words.push_back(last_word);
  std::ostringstream out;
  std::ostringstream err;
  EXPECT_EQ(run_program(words, {out, err}), status) << line << '\n' << err.str();
  return status == 0 ? out.str() : err.str();
}

inline nlohmann::json parsed(const std::string& line) {
  return nlohmann::json::parse(printed(line + " --format json"));
}

}  // namespace saddle::cli::lines
