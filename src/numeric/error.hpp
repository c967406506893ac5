#pragma once

#include <stdexcept>

namespace saddle {

// The caller's input is at fault. The message is one line that names the place and the cause.
class InputError : public std::invalid_argument {
 public:
  using std::invalid_argument::invalid_argument;
};

}  // namespace saddle
