#include "saddle/cli/bound_input.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <fstream>
#include <iostream>
#include <system_error>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/reproductions/figures/comparisons.hpp"
#include "saddle/theory/bounds/threshold.hpp"
#include "saddle/theory/bounds/written.hpp"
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

BoundChoice bound_choice_of(const Request& request) {
  const auto is_given = [&](const char* name) { return request.has(name); };
  if (std::ranges::count_if(std::array{"claim", "bound", "bound-file"}, is_given) > 1) {
    throw InputError("give only one of --claim, --bound and --bound-file");
  }
  BoundChoice choice = request.bound;
  if (choice.formula_file == "-" && std::ranges::count(request.operands, "-") > 0) {
    throw InputError("the game and the formula cannot both come from standard input");
  }
  if (choice.formula_file) choice.formula = formula_in_file(*choice.formula_file);
  return choice;
}

Bound bound_for(const Request& request, const BoundChoice& choice) {
  if (!choice.formula && !choice.claim)
    throw InputError("--claim is required, or --bound with --algorithm");
  if (choice.formula && !choice.algorithm)
    throw InputError("--algorithm is required: whose regret is bounded?");
  const auto typed = [&](const Learner& learner) {
    return choice.delta ? high_probability_bound(*choice.formula, *choice.delta, learner)
                        : typed_bound(*choice.formula, learner);
  };
  Bound bound = choice.formula ? typed(request.learner_named(*choice.algorithm))
                               : *claim_with_bound(*choice.claim).bound;
  if (choice.delta) require_valid_delta(*choice.delta);
  bound.delta = choice.delta;
  if (choice.algorithm) {
    Learner learner = request.learner_named(*choice.algorithm);
    // A claim about etc has k in its bound, whichever learner it is tried on.
    if (bound.learner.traits.uses_k && !learner.traits.uses_k) {
      learner.traits.uses_k = true;
      learner.options.push_back(etc().options.front());
    }
    bound.learner = std::move(learner);
  }
  bound.regret = choice.regret.value_or(bound.regret);
  return choice.lambda && has_threshold(bound) ? at_lambda(bound, *choice.lambda) : bound;
}

void allow_lambda_for(const Request& request, const std::vector<Bound>& bounds) {
  request.allow_if(std::ranges::any_of(bounds, has_threshold), "lambda",
                   "any bound but thm2 to thm5");
}

Bound only_bound_of(const Request& request) {
  if (request.bound.fact) {
    const Options<Request> about_runs = all_but(
        bound_options() + setting_options() + verdict_options(), {"fact", "sigma", "horizon"});
    for (const OptionSpec& option : about_runs)
      request.allow_if(false, option.name, "a fact, which has no learner and no runs");
    return typed_fact(*request.bound.fact);
  }
  Bound bound = bound_for(request, bound_choice_of(request));
  allow_lambda_for(request, {bound});
  request.allow_for({bound.learner});
  return bound;
}

std::vector<std::string> bound_ids() {
  std::vector<std::string> ids;
  for (const Claim& claim : theory_claims()) {
    if (claim.bound) ids.push_back(claim.id);
  }
  return ids;
}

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
