#include "saddle/cli/sweep_input.hpp"

#include <boost/algorithm/string.hpp>
#include <fmt/format.h>

#include "saddle/cli/layout.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::cli {
namespace {

bool is_power_of_ten(const Rational& number) {
  const std::string digits = (number < 1 ? denominator(number) : numerator(number)).str();
  const auto exponent = static_cast<int>(digits.size()) - 1;
  return number == power_of_ten(number < 1 ? -exponent : exponent);
}

// One item of a list. Among numbers, `1e3..1e5` stands for 1e3,1e4,1e5.
std::vector<OptionValue> values_in(const OptionSpec& single, const std::string& item) {
  const std::size_t dots = item.find("..");
  if (single.kind == OptionSpec::Kind::text || dots == std::string::npos)
    return {single.parse(item)};
  const auto first = std::get<Rational>(*single.parse(item.substr(0, dots)));
  const auto last = std::get<Rational>(*single.parse(item.substr(dots + 2)));
  if (!is_power_of_ten(first) || !is_power_of_ten(last) || first > last) {
    throw InputError(
        fmt::format("--{}: a range goes up from one power of ten to another, like 1e3..1e8, not {}",
                    single.name, quote(item)));
  }
  std::vector<OptionValue> values;
  for (Rational number = first; number <= last; number *= 10) values.emplace_back(number);
  return values;
}

// The option of that name, but taking a list, which is kept in order and without repeats.
template <class Item>
Option<TableRequest> listed(const char* name, std::vector<Item> TableRequest::*member) {
  const OptionSpec single = option_named(bound_options() + setting_options(), name);
  OptionSpec list = text_option(name, single.placeholder + ",...", single.help);
  list.most = single.most;
  if (list.name == "horizon") list.help += "; 1e3..1e5 stands for 1e3,1e4,1e5";
  return {
      list, [=](TableRequest& request, const OptionValue& text) {
        std::vector<std::string> items;
        std::set<OptionValue> seen;
        for (std::string& item :
             boost::split(items, std::get<std::string>(*text), boost::is_any_of(","))) {
          boost::trim_if(item, boost::is_any_of(" "));
          if (item.empty())
            throw InputError(fmt::format("--{} has an empty item: {}", name, quote(text_of(text))));
          for (const OptionValue& value : values_in(single, item)) {
            if (seen.insert(value).second) assign((request.*member).emplace_back(), value, single);
          }
        }
      }};
}

// Each claim, or the formula, on each algorithm.
std::vector<Statement> bounds_of(const TableRequest& request) {
  const auto or_none = [](const std::vector<std::string>& items) {
    std::vector<std::optional<std::string>> each(items.begin(), items.end());
    return items.empty() ? decltype(each)(1) : each;
  };
  BoundChoice choice = request.bound_choice();
  std::vector<Statement> bounds;
  if (!choice.formula && request.claims.empty()) return bounds;
  for (const auto& claim : or_none(request.claims)) {
    for (const auto& algorithm : or_none(request.algorithms)) {
      choice.claim = claim;
      choice.algorithm = algorithm;
      bounds.push_back(request.bound_for(choice));
    }
  }
  return bounds;
}

}  // namespace

Options<TableRequest> sweep_options() {
  return Options<TableRequest>{
             listed("claim", &TableRequest::claims),
             listed("algorithm", &TableRequest::algorithms),
             listed("sigma", &TableRequest::sigmas),
             listed("horizon", &TableRequest::horizons),
             listed("k", &TableRequest::ks),
             listed("opponent", &TableRequest::opponents),
             {whole_option("runs", "R",
                           "The number of runs for each mean (default 10000), and the most for "
                           "each verdict (default 1048576)",
                           max_runs),
              &TableRequest::runs},
             {flag_option("asymptote",
                          "Add c* ln T, the least gap regret possible as T grows; see `saddle "
                          "lower-bound`"),
              &TableRequest::with_asymptote},
             {flag_option("pivot",
                          "A row for each horizon, and a column for each learner and bound"),
              &TableRequest::is_pivoted},
             {text_option("out", "DIR",
                          "Also write the table (.csv, .md, .tex) and its plot (.svg, .pdf, .gp) "
                          "in this folder"),
              &TableRequest::folder}} +
         all_but(bound_options() + setting_options(),
                 {"claim", "algorithm", "sigma", "horizon", "k", "opponent", "fact"}) +
         only(verdict_options(), {"alpha"});
}

Sweep sweep_from(const TableRequest& request, const Console& console) {
  Sweep sweep{.bounds = bounds_of(request),
              .regret = request.bound.regret.value_or(Regret::gap),
              .sigmas = request.sigmas,
              .horizons = request.horizons,
              .ks = request.ks,
              .opponents = request.opponents,
              .own_opponents = request.own_learners,
              .conditions = request.conditions,
              .runs = request.runs,
              .alpha = request.check.alpha,
              .seed = request.check.seed,
              .with_asymptote = request.with_asymptote,
              .executor = request.check.executor};
  if (sweep.bounds.empty()) {
    if (request.algorithms.empty()) throw InputError("--claim or --algorithm is required");
    for (const std::string& name : request.algorithms)
      sweep.learners.push_back(request.learner_named(name));
  }
  std::vector<Learner> learners = sweep.learners;
  for (const Statement& statement : sweep.bounds) learners.push_back(statement.left.learner);
  request.require("sigma");
  request.require("horizon");
  request.allow_for(learners);
  for (const char* name : {"alpha", "delta"})
    request.allow_if(!sweep.bounds.empty(), name, "a table without a bound");
  std::vector<Statement> statements = sweep.bounds;
  for (const Learner& learner : sweep.learners) statements.push_back(request.measured({learner}));
  request.settle(statements, false);

  // With no operand, game() says that one is required.
  for (std::size_t index = 0; index < std::max<std::size_t>(request.operands.size(), 1); ++index) {
    Game game = request.game(console, index);
    sweep.games.push_back({request.operands[index], std::move(game)});
  }
  Setting longest{sweep.games.front().game, 1, std::ranges::max(sweep.horizons)};
  longest.engine = request.conditions.engine;
  const auto slowest = std::ranges::min_element(
      learners, {}, [](const Learner& learner) { return learner.traits.plays_in_batches; });
  warn_if_slow(console, *slowest, longest, sweep.runs.value_or(default_sweep_runs));
  return sweep;
}

}  // namespace saddle::cli
