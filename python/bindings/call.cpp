#include "call.hpp"

#include <chrono>
#include <sstream>
#include <stdexcept>

#include <mpfr.h>

#include "saddle/numeric/interrupt.hpp"
#include "saddle/numeric/text.hpp"

namespace saddle::python {

void Call::Shared::change(const std::function<void()>& edit) {
  {
    const std::scoped_lock lock(mutex);
    edit();
  }
  changed.notify_all();
}

void Call::Shared::submit(Job next) {
  change([&] {
    job = std::move(next);
    records.reset();
    job_failure.reset();
  });
}

Records Call::Shared::receive() {
  std::unique_lock lock(mutex);
  const auto has_answer = [&] { return records || job_failure || is_cancelled; };
  // A signal may stop the command in the middle of a long run.
  while (!changed.wait_for(lock, std::chrono::milliseconds(50), has_answer)) stop_if_interrupted();
  if (!is_cancelled && !records && job_failure) throw std::runtime_error(*job_failure);
  if (is_cancelled || !records) throw Interrupted();
  Records taken = std::move(*records);
  records.reset();
  changed.notify_all();
  return taken;
}

void Call::Shared::run(const Work& work, bool has_executor) {
  const StopRequest interrupt{[&] { return is_cancelled.load(); }};
  const InterruptScope stoppable(&interrupt);
  const auto warn = [&](std::string_view message) {
    change([&] { warnings.push_back(printable(message)); });
  };
  const auto advance = [&](double done) {
    stop_if_interrupted();
    share = done;
  };
  std::ostringstream out;
  try {
    work({.out = out, .err = out, .json = &json, .on_warning = warn, .on_progress = advance},
         has_executor ? this : nullptr);
  } catch (...) {
    failure = std::current_exception();
  }
  text = std::move(out).str();
  mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
  change([&] { is_done = true; });
}

Call::Call(Work work, bool has_executor)
    : thread_([shared = shared_, work = std::move(work), has_executor] {
        shared->run(work, has_executor);
      }) {}

std::optional<Job> Call::wait() {
  std::unique_lock lock(shared_->mutex);
  shared_->changed.wait_for(lock, std::chrono::milliseconds(50),
                            [&] { return shared_->job || is_done(); });
  return std::exchange(shared_->job, std::nullopt);
}

bool Call::deliver(Records records) {
  std::unique_lock lock(shared_->mutex);
  const auto has_moved_on = [&] { return shared_->job || is_done(); };
  shared_->changed.wait(lock, [&] { return !shared_->records || has_moved_on(); });
  if (has_moved_on()) return false;
  shared_->records = std::move(records);
  shared_->changed.notify_all();
  return true;
}

void Call::fail(std::string cause) {
  shared_->change([&] {
    if (!shared_->job) shared_->job_failure = std::move(cause);
  });
}

std::vector<std::string> Call::take_warnings() {
  const std::scoped_lock lock(shared_->mutex);
  return std::exchange(shared_->warnings, {});
}

std::pair<std::string, std::string> Call::output() const {
  if (!is_done()) return {};
  return {shared_->text, shared_->json};
}

void Call::raise_failure() const {
  if (!is_done()) throw std::logic_error("the call is still at work");
  if (!shared_->failure) return;
  try {
    std::rethrow_exception(shared_->failure);
  } catch (const InputError& error) {
    throw InputError(printable(error.what()));
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(printable(error.what()));
  }
}

void Call::cancel() {
  if (!thread_.joinable()) return;
  shared_->change([&] { shared_->is_cancelled = true; });
  std::unique_lock lock(shared_->mutex);
  if (shared_->changed.wait_for(lock, std::chrono::milliseconds(300), [&] { return is_done(); })) {
    thread_.join();
  } else {
    thread_.detach();
  }
}

}  // namespace saddle::python
