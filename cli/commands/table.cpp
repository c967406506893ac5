#include <stdexcept>

#include "saddle/cli/command.hpp"

namespace saddle::cli {

Command table_command() {
  return {"table",
          "Tabulate regret against bounds",
          "saddle table",
          {},
          {},
          [](const Arguments&, const Console&) { throw std::runtime_error("not written yet"); }};
}

}  // namespace saddle::cli
