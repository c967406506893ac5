// Errors in a formula, which know where they are.
#pragma once

#include <string_view>

#include "saddle/numeric/error.hpp"

namespace saddle {
namespace language {

// In characters, from 1. The line is 0 in a text that has only one.
struct Place {
  std::string_view source;  // a literal that names the text, such as `formula` or `--set`
  int line = 0;
  int column = 0;
};

class TextError : public InputError {
 public:
  using InputError::InputError;
  // `formula, column 3: cause`
  TextError(Place at, std::string_view cause);

  Place place;  // its source is empty if it has none
};

}  // namespace language

// A formula has no value in one setting, though it may have one in others.
class EvaluationError : public language::TextError {
 public:
  using TextError::TextError;
};

}  // namespace saddle
