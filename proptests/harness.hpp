// Runs RapidCheck under the two settings: SADDLE_SEED, and SADDLE_EFFORT, which multiplies the
// number of cases.
#pragma once

#include <functional>

#include <rapidcheck.h>

namespace saddle::properties {

// Fails the current test unless the property holds in so many cases, times the effort.
void for_all(int cases, const std::function<void()>& property);

// Whether an assertion of the property failed. Its last failing call is then the shrunk one.
bool can_falsify(int cases, const std::function<void()>& property);

// Uniform whatever RapidCheck's size, and shrinks towards `least`.
template <class Number>
rc::Gen<Number> from(Number least, Number most) {
  return rc::gen::map(
      rc::gen::resize(rc::kNominalSize, rc::gen::inRange<Number>(0, most - least + 1)),
      [least](Number offset) -> Number { return least + offset; });
}

}  // namespace saddle::properties
