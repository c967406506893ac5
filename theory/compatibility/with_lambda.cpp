#include <cstddef>
#include <memory>

#include <fmt/format.h>

#include "saddle/theory/bounds/threshold.hpp"
#include "saddle/theory/bounds/written.hpp"

namespace saddle {
namespace {

// What with_lambda holds in a built-in bound: that bound, before any changes of the caller's.
struct OnOriginal {
  std::shared_ptr<const Bound> original;

  Bound operator()(const Rational& lambda) const { return at_lambda(*original, lambda); }
};

}  // namespace

void WithLambda::attach_to(Bound& bound) {
  bound.with_lambda = {};
  bound.with_lambda = OnOriginal{std::make_shared<Bound>(bound)};
}

Bound WithLambda::operator()(const Rational& lambda) const {
  const auto* const held = target<OnOriginal>();
  if (held == nullptr || owner_ == nullptr) return Function::operator()(lambda);
  const Written* const form = written_form(*owner_);
  if (form == nullptr || form->tree != written_form(*held->original)->tree) {
    throw InputError(
        fmt::format("the formula of {} was replaced, so with_lambda cannot set its lambda; call "
                    "with_lambda first, and then replace the formula",
                    owner_->id));
  }
  return at_lambda(*owner_, lambda);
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
