// The words of the language.
#pragma once

#include <map>
#include <string>

#include "saddle/theory/formula/tree.hpp"

namespace saddle::formula {

struct Name {
  Op op;
  const char* meaning;
};

// `min` and `max` of one argument become Op::least and Op::greatest.
inline const std::map<std::string, Name>& built_in_names() {
  static const std::map<std::string, Name> names{
      {"T", {Op::horizon, "the horizon"}},
      {"sigma", {Op::sigma, "the noise's subgaussian constant"}},
      {"k", {Op::k, "the plays of each pair before etc commits"}},
      {"N", {Op::size, "the number of pairs"}},
      {"m", {Op::rows, "the number of rows"}},
      {"l", {Op::columns, "the number of columns"}},
      {"v", {Op::value, "the value of the game"}},
      {"e", {Op::e, "Euler's number"}},
      {"pi", {Op::pi, "the number π"}},
      {"gap", {Op::gap, "a pair's Δ, column_max - row_min"}},
      {"nash_gap", {Op::nash_gap, "a pair's Δ*, v - payoff"}},
      {"payoff", {Op::payoff, "a pair's entry"}},
      {"row_min", {Op::row_min, "the least entry of a pair's row"}},
      {"column_max", {Op::column_max, "the greatest entry of a pair's column"}},
      {"sum", {Op::sum, "the sum over the pairs with a positive gap"}},
      {"ln", {Op::ln, "the natural logarithm"}},
      {"log", {Op::ln, "the natural logarithm"}},
      {"log2", {Op::log2, "the logarithm to base 2"}},
      {"exp", {Op::exp, "the exponential function"}},
      {"sqrt", {Op::sqrt, "the square root"}},
      {"abs", {Op::abs, "the absolute value"}},
      {"ceil", {Op::ceil, "the nearest whole number above"}},
      {"floor", {Op::floor, "the nearest whole number below"}},
      {"min", {Op::min, "the least"}},
      {"max", {Op::max, "the greatest"}}};
  return names;
}

inline bool is_keyword(const std::string& word) {
  return word == "where" || word == "and" || word == "or";
}

}  // namespace saddle::formula
