// The words of the language.
#pragma once

#include <map>
#include <string>

#include "saddle/theory/formula/tree.hpp"

namespace saddle::formula {

// `min` and `max` of one argument become Op::least and Op::greatest.
inline const std::map<std::string, Op>& built_in_names() {
  static const std::map<std::string, Op> names{{"T", Op::horizon},
                                               {"sigma", Op::sigma},
                                               {"k", Op::k},
                                               {"N", Op::size},
                                               {"m", Op::rows},
                                               {"l", Op::columns},
                                               {"v", Op::value},
                                               {"e", Op::e},
                                               {"pi", Op::pi},
                                               {"gap", Op::gap},
                                               {"nash_gap", Op::nash_gap},
                                               {"payoff", Op::payoff},
                                               {"row_min", Op::row_min},
                                               {"column_max", Op::column_max},
                                               {"sum", Op::sum},
                                               {"ln", Op::ln},
                                               {"log", Op::ln},
                                               {"log2", Op::log2},
                                               {"exp", Op::exp},
                                               {"sqrt", Op::sqrt},
                                               {"abs", Op::abs},
                                               {"ceil", Op::ceil},
                                               {"floor", Op::floor},
                                               {"min", Op::min},
                                               {"max", Op::max}};
  return names;
}

inline bool is_keyword(const std::string& word) {
  return word == "where" || word == "and" || word == "or";
}

}  // namespace saddle::formula
