#pragma once

#include "saddle/numeric/error.hpp"

namespace saddle {

// A formula has no value in one setting, though it may have one in others.
class EvaluationError : public InputError {
 public:
  using InputError::InputError;
};

}  // namespace saddle
