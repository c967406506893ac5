// 200-digit values from cpp_bin_float, which shares no code with MPFR.
#pragma once

#include <boost/multiprecision/cpp_bin_float.hpp>

#include "saddle/numeric/rational.hpp"

namespace saddle::properties {

using Precise = boost::multiprecision::number<boost::multiprecision::cpp_bin_float<200>,
                                              boost::multiprecision::et_off>;

inline Precise precise(const Rational& number) {
  return Precise(numerator(number).str()) / Precise(denominator(number).str());
}

}  // namespace saddle::properties
