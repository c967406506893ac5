// Decides where a learner's runs are made: one by one, in vector lanes, or by an executor.
#pragma once

#include "saddle/simulation/executor.hpp"
#include "saddle/simulation/parallel.hpp"
#include "saddle/simulation/simulator.hpp"

namespace saddle {

class Runner {
 public:
  // Throws as Simulator does.
  Runner(const Learner& learner, const Setting& setting, Executor* executor = nullptr);

  const Simulator& simulator() const { return simulator_; }

  // How many of `runs` runs to give one thread at a time. It does not depend on the threads.
  Count block_size(Count runs) const;

  // Makes one block's runs, and hands each to its argument.
  using Block = std::function<void(const OnRun&)>;
  // As the free for_each_block, over the runs first … last − 1. `work` is told where its block
  // ends.
  void for_each_block(Seed seed, Count first, Count last,
                      const std::function<Merge(const Block&, Count end)>& work) const;

  // At most one block, on the calling thread.
  void run_here(Seed seed, Count first, Count last, const OnRun& on_run) const;

  // Makes one run, or the start of a long one, so that a learner that cannot play throws.
  void smoke_test(Seed seed) const;

 private:
  void submit(Seed seed, Count first, Count last, bool is_smoke_test) const;

  Simulator simulator_;
  Count horizon_;
  bool draws_sums_;
  bool plays_in_batches_;
  bool uses_lanes_;
  Executor* executor_;
  Job job_;  // all but the seed and the runs
};

}  // namespace saddle
