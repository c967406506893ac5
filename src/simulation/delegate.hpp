// Runs that are made elsewhere: in another language, process or machine.
//
// Only each run's plays come back. They are tallied here, in the usual blocks, so a result depends
// neither on who made its runs nor on how they were shared out.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "saddle/simulation/setting.hpp"

namespace saddle {

using OnRun = std::function<void(const Matrix<Count>& plays, bool needed_fallback)>;

// For each run: its plays in row-major order, and then 1 if it needed the fallback.
using Records = std::vector<Count>;

struct Order {
  std::string learner;  // its name
  std::string setting;  // from setting_to_ship
  Seed seed = default_seed;
  Count first = 0;  // the runs first … last − 1
  Count last = 0;
  bool is_rehearsal = false;  // only Simulator::rehearse, which is answered by no runs

  // For whoever cuts it into blocks.
  Count grain = 1;        // so many runs cost no more than one
  Count steps = 1;        // roughly, the draws of one run
  Count record_size = 1;  // of one run
};

// Ambient. It makes all the runs of this thread.
struct Delegate {
  std::function<void(Order)> place;
  // Waits for the records of the next few runs of the last order.
  std::function<Records()> receive;
};

std::string setting_to_ship(const Setting& setting);
Setting shipped_setting(const std::string& text);

// Makes the runs first … last − 1 on the calling thread, or else rehearses.
Records fulfil(const Learner& learner, const std::string& shipped, Seed seed, Count first,
               Count last, bool is_rehearsal);

// Ambient. The runs of one loop over blocks, which are ordered at once so that many workers can
// share them, and are then taken in order.
class Delivery {
 public:
  explicit Delivery(Count last) : last_(last) {}

  // `order` is placed, for all that is left of the loop, if this is its first block.
  void take(const Delegate& delegate, const Order& order, Shape shape, Seed seed, Count first,
            Count last, const OnRun& on_run);

 private:
  Count last_;
  const Order* placed_ = nullptr;
  Count next_ = 0;
  Records records_;
  std::size_t used_ = 0;
};

}  // namespace saddle
