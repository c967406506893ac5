#include "saddle/theory/bounds/threshold.hpp"

#include <cstddef>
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

// What with_lambda holds in a built-in bound.
struct Threshold {
  std::shared_ptr<const Bound> original;
  Written least;
  std::string body;
  std::shared_ptr<const formula::Tree> tree;  // of the formula that it came with

  Bound operator()(const Rational& lambda) const { return applied_to(*original, lambda); }

  Bound applied_to(Bound bound, const Rational& lambda) const {
    const auto next = std::make_shared<formula::Tree>(*tree);
    formula::Node& lam = next->definitions.front().value;
    lam = {.op = formula::Op::number, .text = exact_text(lambda), .number = lambda, .id = lam.id};
    bound.formula = Written{fmt::format("lam = {};\n{}", lam.text, body), next, false, lambda};
    const auto* const earlier = bound.require.target<RequireLambda>();
    bound.require = RequireLambda{earlier == nullptr ? bound.require : earlier->others, bound.id,
                                  least, lambda};
    bound.with_lambda = Threshold{original, least, body, next};
    return bound;
  }
};

}  // namespace

Bound with_threshold(Bound bound, const std::string& least_lambda, const std::string& body) {
  const Written whole = written(fmt::format("lam = {};\n{}", least_lambda, body));
  bound.formula = whole;
  bound.with_lambda =
      Threshold{std::make_shared<Bound>(bound), written(least_lambda), body, whole.tree};
  return bound;
}

Bound WithLambda::operator()(const Rational& lambda) const {
  const auto* const threshold = target<Threshold>();
  if (threshold == nullptr || owner_ == nullptr) return Function::operator()(lambda);
  const Written* const form = written_form(*owner_);
  if (form == nullptr || form->tree != threshold->tree) {
    throw InputError(
        fmt::format("the formula of {} was replaced, so with_lambda cannot set its lambda; call "
                    "with_lambda first, and then replace the formula",
                    owner_->id));
  }
  return threshold->applied_to(*owner_, lambda);
}

// Only Bound can make a Link, so there is always one around it. GCC and Clang define offsetof for
// every class without virtual bases.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Winvalid-offsetof"
WithLambda::Link::Link() noexcept {
  auto* const owner =
      reinterpret_cast<Bound*>(reinterpret_cast<char*>(this) - offsetof(Bound, link));
  owner->with_lambda.owner_ = owner;
}
#pragma GCC diagnostic pop

}  // namespace saddle
