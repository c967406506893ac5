// Bound::with_lambda, which released programs call. Our own code sets the parameter instead.
#pragma once

#include <concepts>
#include <functional>
#include <utility>

#include "saddle/numeric/rational.hpp"

namespace saddle {

struct Bound;

// A std::function that knows which Bound it is a member of. In a built-in bound it keeps what the
// caller has changed there, or throws InputError if that is the formula, whose λ it cannot reach.
// A function of your own is just called, and a copy taken out of a Bound sees no changes.
class WithLambda : public std::function<Bound(const Rational&)> {
 public:
  using Function = std::function<Bound(const Rational&)>;
  WithLambda() = default;
  // Inheriting std::function's own would ask about Bound while that is still incomplete.
  template <class Callable>
  requires(!std::same_as<Callable, WithLambda> && std::constructible_from<Function, Callable>)
      WithLambda(Callable callable)
      : Function(std::move(callable)) {}
  WithLambda(const WithLambda& other) : Function(static_cast<const Function&>(other)) {}
  WithLambda(WithLambda&& other) noexcept { swap(other); }
  WithLambda& operator=(WithLambda other) noexcept {
    swap(other);
    return *this;
  }

  Bound operator()(const Rational& lambda) const;

  // Tells with_lambda its Bound whenever one is made or copied. A constructor of Bound could do
  // that, but Bound would no longer be an aggregate.
  class Link {
    friend struct Bound;
    Link() noexcept;  // NOLINT(modernize-use-equals-delete): it is defined, in bound.cpp
    Link(const Link& /*other*/) noexcept : Link() {}
    Link& operator=(const Link& /*other*/) = default;
  };

  // Gives a bound that has a threshold its with_lambda. Not for callers.
  static void attach_to(Bound& bound);

 private:
  const Bound* owner_ = nullptr;
};

}  // namespace saddle
