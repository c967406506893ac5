// A claimed upper bound on a learner's expected regret.
#pragma once

#include <concepts>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "saddle/game/regret.hpp"
#include "saddle/numeric/interval.hpp"
#include "saddle/simulation/setting.hpp"
#include "saddle/theory/formula/error.hpp"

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
    Link() noexcept;  // NOLINT(modernize-use-equals-delete): it is defined, in threshold.cpp
    Link(const Link& /*other*/) noexcept : Link() {}
    Link& operator=(const Link& /*other*/) = default;
  };

 private:
  const Bound* owner_ = nullptr;
};

struct Bound {
  std::string id;
  Learner learner;
  Regret regret;
  // May be called again at a higher precision. The setting meets the assumptions.
  std::function<Interval(const Setting&)> formula;
  // Throws InputError if the setting breaks a further assumption.
  std::function<void(const Setting&)> require = {};
  // For a bound on games of one size only.
  std::optional<Shape> shape = {};
  // For a bound with a threshold λ: the same bound at another λ than the least.
  WithLambda with_lambda = {};
  // Otherwise it assumes exactly one saddle point. Without any, v is the mixed value.
  bool takes_any_game = false;
  WithLambda::Link link = {};  // not for callers
};

// A bound in the language of docs/formulas.md, such as "sum(gap + 16*sigma^2*ln(T)/gap)". It takes
// any game. Throws InputError, naming the column and the cause; its `formula` throws
// EvaluationError in a setting where it has no value.
Bound typed_bound(std::string_view text, const Learner& learner, Regret regret = Regret::gap);

// The paper's, exactly as printed. docs/bounds.md gives the formulas.
Bound theorem1();
Bound theorem2();
Bound theorem3();
Bound theorem4();
Bound theorem5();
Bound etc_two_rows();

// Ours, proved in docs/proofs.md.
Bound etc_repaired();
Bound optimistic_bound();
Bound ae_repaired_bound();

// Controls: true theorems from the literature, which a fair checker must support.
Bound ucb_textbook();
Bound tsallis_worst_case();
Bound tsallis_gaps();

// Throws InputError, naming the assumption of the bound that the setting breaks.
void require_assumptions(const Bound& bound, const Setting& setting);

// v, for a game with a saddle point.
Rational saddle_value(const Game& game);

}  // namespace saddle
