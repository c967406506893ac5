#include "saddle/cli/bound_input.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <iostream>
#include <system_error>

#include "saddle/cli/options.hpp"
#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/ledger.hpp"
#include "saddle/simulation/names.hpp"
#include "saddle/theory/formula/tokens.hpp"

namespace saddle::cli {
namespace {

// Stops once the text must be past the parser's limit, because a stream may be endless.
std::string formula_in_file(const std::string& path) {
  std::ifstream file;
  if (path != "-") file.open(path, std::ios::binary);
  std::istream& stream = path == "-" ? std::cin : file;
  std::string text(4 * formula::max_characters + 1, '\0');
  stream.read(text.data(), std::ssize(text));
  if (stream.fail() && !stream.eof()) {
    throw InputError(fmt::format("--bound-file {}: cannot be read: {}", printable(path),
                                 std::generic_category().message(errno)));
  }
  text.resize(stream.gcount());
  if (text.starts_with("\xff\xfe") || text.starts_with("\xfe\xff")) {
    throw InputError(fmt::format("--bound-file {}: save it as UTF-8, not UTF-16", printable(path)));
  }
  return text;
}

}  // namespace

Options bound_options() {
  return {{"claim", "ID", fmt::to_string(fmt::join(bound_ids(), ", "))},
          {"bound", "FORMULA", "A bound of your own, such as 'sum(gap + 16*sigma^2*ln(T)/gap)'"},
          {"bound-file", "FILE", "The same, from a file"},
          {"algorithm", either(learner_names()), "The learner; default the claim's"},
          {"regret", either(names(Regret{})), "Default the claim's, or gap"},
          {"lambda", "L", "thm2 to thm5: the threshold; default its least value"}};
}

Options learner_options() {
  return {{"scale", "S", "tsallis: the size of payoff it expects; default 1"},
          {"discard-fallback", "",
           "ae, nue, ae-repaired: give only a verdict that stands whatever is played when no "
           "single pair is left"}};
}

Bound bound_from(const Arguments& arguments) {
  const std::optional<std::string> formula = formula_from(arguments);
  const std::optional<std::string> algorithm = arguments.text("algorithm");
  if (!formula && !arguments.has("claim")) {
    throw InputError("--claim is required, or --bound with --algorithm");
  }
  if (formula && !algorithm) throw InputError("--algorithm is required: whose regret is bounded?");
  Bound bound = formula ? typed_bound(*formula, learner_named(arguments, *algorithm))
                        : bound_of_claim(*arguments.text("claim"));
  if (algorithm) {
    // A claim about etc has k in its bound, whichever learner it is tried on.
    const bool bound_has_k = bound.learner.traits.uses_k;
    bound.learner = learner_named(arguments, *algorithm);
    bound.learner.traits.uses_k |= bound_has_k;
  }
  bound.regret = arguments.choice<Regret>("regret", names(Regret{})).value_or(bound.regret);
  arguments.allow_if(bound.with_lambda != nullptr, "lambda", formula ? "a formula" : bound.id);
  return arguments.has("lambda") ? bound.with_lambda(*arguments.number("lambda")) : bound;
}

std::optional<std::string> formula_from(const Arguments& arguments) {
  const auto is_given = [&](const char* name) { return arguments.has(name); };
  if (std::ranges::count_if(std::array{"claim", "bound", "bound-file"}, is_given) > 1) {
    throw InputError("give only one of --claim, --bound and --bound-file");
  }
  const std::optional<std::string> path = arguments.text("bound-file");
  if (path == "-" && std::ranges::count(arguments.operands, "-") > 0) {
    throw InputError("the game and the formula cannot both come from standard input");
  }
  return path ? formula_in_file(*path) : arguments.text("bound");
}

std::vector<std::string> bound_ids() {
  std::vector<std::string> ids;
  for (const Claim& claim : theory_claims()) {
    if (claim.bound) ids.push_back(claim.id);
  }
  return ids;
}

Bound bound_of_claim(const std::string& id) { return *claim_with_bound(id).bound; }

Claim claim_with_bound(const std::string& id) {
  Experiments unused(default_seed, 0);
  const std::vector<Claim> claims = all_claims(unused);
  const auto named = [&](const std::string& name) {
    return std::ranges::find(claims, name, &Claim::id);
  };
  if (named(id) != claims.end() && !named(id)->bound) {
    throw InputError(fmt::format("{0} is not a regret bound; `saddle audit {0}` tests it", id));
  }
  const std::vector<std::string> ids = bound_ids();
  return *named(ids[find_word("claim", id, ids)]);
}

}  // namespace saddle::cli
