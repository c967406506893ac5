// While one lives, Ctrl-C and its like interrupt the work and do not end the program, so that what
// is done can be saved. The signal then ends the program as it would have.
#pragma once

#include <map>

#include "saddle/cli/program.hpp"
#include "saddle/numeric/interrupt.hpp"

namespace saddle::cli {

class StopSignals {
 public:
  // It leaves the signals alone unless the console is the whole program's.
  explicit StopSignals(const Console& console);
  StopSignals(const StopSignals&) = delete;
  StopSignals& operator=(const StopSignals&) = delete;
  ~StopSignals();

 private:
  const Console& console_;
  std::map<int, void (*)(int)> earlier_;
  StopRequest request_;
  InterruptScope scope_;
};

}  // namespace saddle::cli
