#include "saddle/theory/bounds/threshold.hpp"

#include <memory>
#include <utility>

#include <fmt/format.h>

#include "saddle/numeric/text.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

using Require = std::function<void(const Setting&)>;

// A bound's other assumptions, and that λ is no less than its least value.
struct RequireLambda {
  Require others;
  std::string id;
  Written least;
  Rational lambda;

  void operator()(const Setting& setting) const {
    if (others) others(setting);
    if (is_negative([&] { return lambda - least(setting); })) {
      throw InputError(fmt::format("{} needs lambda ≥ {} here, not {}", id,
                                   rounded_text(least(setting).upper(), 6, Rounding::up),
                                   rounded_text(lambda, 6, Rounding::down)));
    }
  }
};

}  // namespace

Bound with_threshold(Bound bound, const std::string& least_lambda, const std::string& body) {
  bound = written_as(bound, fmt::format("lam = {};\n{}", least_lambda, body));
  Written whole = *written_form(bound);
  whole.least_lambda = std::make_shared<Written>(written(least_lambda));
  bound.formula = whole;
  WithLambda::attach_to(bound);
  return bound;
}

bool has_threshold(const Bound& bound) {
  const Written* const form = written_form(bound);
  return form != nullptr && form->least_lambda;
}

Bound at_lambda(Bound bound, const Rational& lambda) {
  Written form = *written_form(bound);
  // The tree is edited, since λ may have more digits than the parser takes.
  const auto tree = std::make_shared<formula::Tree>(*form.tree);
  formula::Node& lam = tree->definitions.front().value;
  lam = {.op = formula::Op::number, .text = exact_text(lambda), .number = lambda, .id = lam.id};
  const std::size_t start = form.text.find("lam = ");
  form.text.replace(start, form.text.find(';', start) - start, "lam = " + lam.text);
  form.tree = tree;
  form.lambda = lambda;
  const auto* const earlier = bound.require.target<RequireLambda>();
  bound.require = RequireLambda{earlier == nullptr ? bound.require : earlier->others, bound.id,
                                *form.least_lambda, lambda};
  bound.formula = std::move(form);
  WithLambda::attach_to(bound);
  return bound;
}

}  // namespace saddle
