#include "saddle/cli/layout.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/simulation/names.hpp"

namespace saddle::cli {
namespace {

// Code points, without colour codes.
std::size_t width_of(std::string_view text) {
  std::size_t width = 0;
  bool in_code = false;
  for (const char byte : text) {
    in_code |= byte == '\x1b';
    if (!in_code && (byte & 0xc0) != 0x80) ++width;
    in_code &= byte != 'm';
  }
  return width;
}

}  // namespace

std::string columns(const Grid& grid, std::size_t indent) {
  std::vector<std::size_t> widths;
  for (const auto& row : grid) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t column = 0; column + 1 < row.size(); ++column) {
      widths[column] = std::max(widths[column], width_of(row[column]));
    }
  }
  std::string text;
  for (const auto& row : grid) {
    text.append(indent, ' ');
    for (std::size_t column = 0; column < row.size(); ++column) {
      text += row[column];
      if (column + 1 < row.size()) text.append(widths[column] + 2 - width_of(row[column]), ' ');
    }
    text += '\n';
  }
  return text;
}

std::string wrapped(std::string_view text, std::string_view lead) {
  const std::size_t margin = width_of(lead);
  std::string result(lead);
  std::size_t used = margin;
  while (!text.empty()) {
    const std::string_view word = text.substr(0, text.find(' '));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    if (used > margin && used + 1 + width_of(word) > 80) {
      result.append("\n").append(margin, ' ');
      used = margin;
    } else if (used > margin) {
      result += ' ';
      ++used;
    }
    result += word;
    used += width_of(word);
  }
  return result + '\n';
}

std::string painted(const Console& console, std::string_view verdict) {
  if (!console.colour) return std::string(verdict);
  int colour = 32;
  if (verdict == "refuted") colour = 31;
  if (verdict == "inconclusive") colour = 33;
  return fmt::format("\x1b[1;{}m{}\x1b[0m", colour, verdict);
}

void warn(const Console& console, std::string_view message) {
  console.err << "saddle: warning: " << message << '\n';
}

std::string size_text(const Game& game) {
  return fmt::format("{}×{} game", game.pairs().rows, game.pairs().columns);
}

std::string setting_heading(const Learner& learner, const Setting& setting) {
  const Tuning& tuning = setting.tuning;
  std::string text =
      fmt::format("{}, {} noise, σ = {}, T = {}\nLearner: {}", size_text(setting.game),
                  setting.noise == Noise::none ? "no" : name_of(setting.noise),
                  exact_text(setting.sigma), exact_text(setting.horizon), learner.name);
  if (learner.traits.uses_k) {
    text += fmt::format(", k = {}{}", exploration_length(setting),
                        tuning.k ? "" : " (tuned using the true game, which a learner cannot see)");
  }
  if (learner.traits.uses_completions) {
    text +=
        fmt::format(", sampling {}, rivals {}", name_of(tuning.sampling), name_of(tuning.rivals));
  }
  if (learner.traits.uses_scale) text += ", scale " + exact_text(tuning.scale);
  return text + '\n';
}

void warn_if_slow(const Console& console, const Learner& learner, const Setting& setting,
                  Count runs) {
  const Rational draws = Rational(setting.horizon) * runs;
  const bool singly = !learner.traits.plays_in_batches || setting.engine == Engine::rounds;
  if (singly && draws >= power_of_ten(11)) {
    warn(console,
         fmt::format("this may draw {} payoffs one by one, which takes minutes for each 1e11",
                     rounded_text(draws, 2)));
  }
}

}  // namespace saddle::cli
