#include "saddle/cli/bound_input.hpp"

#include <algorithm>

#include "saddle/reproductions/ledger.hpp"

namespace saddle::cli {
namespace {

std::vector<std::string> bound_ids() {
  std::vector<std::string> ids;
  for (const Claim& claim : theory_claims()) {
    if (claim.bound) ids.push_back(claim.id);
  }
  return ids;
}

}  // namespace

Options bound_options() { return {{"claim", "ID", fmt::to_string(fmt::join(bound_ids(), ", "))}}; }

Bound bound_from(const Arguments& arguments) {
  arguments.require("claim");
  return bound_of_claim(*arguments.text("claim"));
}

Bound bound_of_claim(const std::string& id) {
  Experiments unused(default_seed, 0);
  const std::vector<Claim> claims = all_claims(unused);
  const auto named = [&](const std::string& name) {
    return std::ranges::find(claims, name, &Claim::id);
  };
  if (named(id) != claims.end() && !named(id)->bound) {
    throw InputError(fmt::format("{0} is not a regret bound; `saddle audit {0}` tests it", id));
  }
  const std::vector<std::string> ids = bound_ids();
  return *named(ids[find_word("claim", id, ids)])->bound;
}

}  // namespace saddle::cli
