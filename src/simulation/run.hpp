// All that one run leaves behind. The simulation hands it on, and a quantity reads it.
#pragma once

#include <algorithm>
#include <functional>
#include <span>
#include <vector>

#include "saddle/game/matrix.hpp"
#include "saddle/numeric/rational.hpp"

namespace saddle {

// Runs as whole numbers, for the way back from another process.
using Records = std::vector<Count>;

struct Run {
  Matrix<Count> plays;
  bool needed_fallback = false;

  static Count record_size(Shape shape) { return static_cast<Count>(shape.size()) + 1; }
  void append_to(Records& records) const {
    records.insert(records.end(), plays.begin(), plays.end());
    records.push_back(needed_fallback ? 1 : 0);
  }
  // Its plays must have their shape already.
  void read(std::span<const Count> record) {
    std::ranges::copy(record.first(plays.size()), plays.begin());
    needed_fallback = record.back() != 0;
  }
};

using OnRun = std::function<void(const Run&)>;

}  // namespace saddle
