// The request of `table`, in which some options take lists.
#pragma once

#include "saddle/cli/request.hpp"
#include "saddle/reproductions/sweep/sweep.hpp"

namespace saddle::cli {

struct TableRequest : Request {
  std::vector<std::string> claims;
  std::vector<std::string> algorithms;
  std::vector<Rational> sigmas;
  std::vector<Count> horizons;
  std::vector<formula::Assignment> swept;
  std::optional<std::string> x;
  std::vector<std::string> opponents;
  std::optional<Count> runs;
  bool with_asymptote = false;
  std::optional<std::string> folder;
  bool is_pivoted = false;
};

Options<TableRequest> sweep_options();
Sweep sweep_from(const TableRequest& request, const Console& console);

}  // namespace saddle::cli
