#include "saddle/simulation/parallel.hpp"

#include <algorithm>
#include <stdexcept>

#include <tbb/global_control.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include "saddle/numeric/error.hpp"
#include "saddle/numeric/interrupt.hpp"
#include "saddle/simulation/threads.hpp"

namespace saddle {

void with_threads(int threads, const std::function<void()>& work) {
  if (threads < 1) throw InputError("the number of threads must be at least 1");
  const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
  tbb::task_arena(threads).execute(work);
}

void for_each_block(std::int64_t begin, std::int64_t end, std::int64_t size,
                    const std::function<Merge(std::int64_t, std::int64_t)>& work) {
  if (begin >= end) return;
  const StopRequest* const interrupt = InterruptScope::current();
  const auto compute = [&](std::int64_t first) {
    const InterruptScope on_this_thread(interrupt);
    stop_if_interrupted();
    return work(first, std::min(first + size, end));
  };
  if (end - begin <= size) return compute(begin)();

  using Mode = tbb::filter_mode;
  const auto next = [&](tbb::flow_control& flow) {
    if (begin >= end) flow.stop();
    return (begin += size) - size;
  };
  const auto finish = [](const Merge& merge) { merge(); };
  // In a caller's task group that has been cancelled, the pipeline would return without running.
  tbb::task_group_context own(tbb::task_group_context::isolated);
  tbb::parallel_pipeline(std::size_t{8} * tbb::this_task_arena::max_concurrency(),
                         tbb::make_filter<void, std::int64_t>(Mode::serial_in_order, next) &
                             tbb::make_filter<std::int64_t, Merge>(Mode::parallel, compute) &
                             tbb::make_filter<Merge, void>(Mode::serial_in_order, finish),
                         own);
  // A learner can still cancel the group that it finds itself in.
  if (own.is_group_execution_cancelled()) throw std::runtime_error("the runs were cancelled");
}

}  // namespace saddle
