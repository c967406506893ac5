#include <stdexcept>

#include "saddle/cli/command.hpp"

namespace saddle::cli {

Command lower_bound_command() {
  return {"lower-bound",
          "Find what no learner can beat",
          "saddle lower-bound",
          {},
          {},
          [](const Arguments&, const Console&) { throw std::runtime_error("not written yet"); }};
}

}  // namespace saddle::cli
