#include "saddle/simulation/runner.hpp"

#include <algorithm>
#include <stdexcept>
#include <tuple>

#include "saddle/players/opponents.hpp"
#include "saddle/simulation/lanes.hpp"

namespace saddle {

Runner::Runner(const Learner& learner, const Setting& setting, Executor* executor)
    : simulator_(learner, setting),
      horizon_(setting.horizon),
      draws_sums_(setting.engine == Engine::batched),
      plays_in_batches_(learner.traits.plays_in_batches),
      uses_lanes_(draws_sums_ && simulator_.policy().shortcuts.lane_scale && simulator_.rounded()),
      executor_(executor) {
  if (executor == nullptr) return;
  job_ = {.learner = learner.name,
          .setting = serialised(setting, learner),
          .grain = uses_lanes_ ? Count{lane_count} : 1,
          .steps = draws_sums_ && plays_in_batches_ ? 16 * setting.game.size() : horizon_,
          .record_size = Run::record_size(setting.game.pairs()),
          .opponent = players::opponent_name(learner, setting.tuning).value_or("")};
}

Count Runner::block_size(Count runs) const {
  if (uses_lanes_) return lane_count;
  if (!simulator_.rounded() || !draws_sums_) return std::clamp<Count>(runs / 16, 1, 8);
  const Count most = std::max<Count>(4096 / static_cast<Count>(simulator_.opening().size()), 8);
  return std::clamp<Count>(runs / 16, plays_in_batches_ ? most / 32 + 1 : 1, most);
}

void Runner::run_here(Seed seed, Count first, Count last, const OnRun& on_run) const {
  if (!uses_lanes_) return simulator_.run(seed, first, last, on_run);
  std::vector<Lane> lanes;
  for (Count run = first; run < last; ++run) {
    lanes.push_back(
        {&*simulator_.rounded(), *simulator_.policy().shortcuts.lane_scale, Random(seed, run)});
  }
  play_tsallis_lanes(lanes, horizon_);
  for (Lane& lane : lanes) on_run({std::move(lane.plays)});
}

void Runner::submit(Seed seed, Count first, Count last, bool is_smoke_test) const {
  Job job = job_;
  std::tie(job.seed, job.first, job.last, job.is_smoke_test) =
      std::tie(seed, first, last, is_smoke_test);
  executor_->submit(std::move(job));
}

void Runner::for_each_block(Seed seed, Count first, Count last,
                            const std::function<Merge(const Block&, Count)>& work) const {
  const Count size = block_size(last - first);
  if (executor_ == nullptr) {
    return saddle::for_each_block(first, last, size, [&](Count begin, Count end) {
      return work([&](const OnRun& on_run) { run_here(seed, begin, end, on_run); }, end);
    });
  }
  // All the runs are submitted at once, so that many workers can share them.
  submit(seed, first, last, false);
  Records records;
  std::size_t used = 0;
  Run received{Matrix<Count>(simulator_.opening().pairs())};
  const auto take_run = [&](const OnRun& on_run) {
    if (used == records.size()) {
      records = executor_->receive();
      used = 0;
      if (records.empty() || records.size() % job_.record_size != 0) {
        throw std::runtime_error("a block of runs came back incomplete");
      }
    }
    received.read(std::span(records).subspan(used, job_.record_size));
    used += job_.record_size;
    on_run(received);
  };
  for (; first < last; first += size) {
    const Count end = std::min(first + size, last);
    const Block block = [&](const OnRun& on_run) {
      for (Count run = first; run < end; ++run) take_run(on_run);
    };
    work(block, end)();
  }
}

void Runner::smoke_test(Seed seed) const {
  if (executor_ != nullptr) {
    submit(seed, 0, 1, true);
    executor_->receive();
    return;
  }
  bool is_long = false;
  const auto stop = [&] {
    is_long = true;
    throw Interrupted();
  };
  try {
    simulator_.run_once(seed, 0, {.engine = Engine::batched, .heartbeat = stop});
  } catch (...) {  // of any type, since a learner may wrap ours in its own
    if (!is_long) throw;
  }
}

}  // namespace saddle
