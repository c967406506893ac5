// A command at work on a thread of its own, which never touches Python. The caller stays free to
// see Ctrl-C, to show progress, and to make the runs that the command asks for.
#pragma once

#include <atomic>
#include <condition_variable>
#include <exception>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <thread>
#include <utility>
#include <vector>

#include "saddle/cli/program.hpp"
#include "saddle/simulation/executor.hpp"

namespace saddle::python {

class Call {
 public:
  using Work = std::function<void(const cli::Console&, Executor*)>;

  Call(Work work, bool has_executor);
  Call(const Call&) = delete;
  Call& operator=(const Call&) = delete;
  ~Call() { cancel(); }

  // Returns after a moment at most: with a job, if there is one.
  std::optional<Job> wait();
  // The next runs of that job. False if the command has no more use for them.
  bool deliver(Records records);

  // The job cannot be done. The command may go on without it.
  void fail(std::string cause);

  bool is_done() const { return shared_->is_done; }
  double share_done() const { return shared_->share; }
  std::vector<std::string> take_warnings();

  // The text and the JSON, as far as the command got. Both are empty until it is done.
  std::pair<std::string, std::string> output() const;
  void raise_failure() const;  // what the command threw, if anything

  // GLPK and FLINT cannot be stopped. If one is at work, the thread ends by itself afterwards.
  void cancel();

 private:
  // The command's thread submits jobs to it, and the caller's thread does them.
  struct Shared : Executor {
    std::mutex mutex;
    std::condition_variable changed;
    std::optional<Job> job;
    std::optional<Records> records;
    std::optional<std::string> job_failure;
    std::vector<std::string> warnings;
    std::atomic<double> share = 0;
    std::atomic<bool> is_cancelled = false;
    std::atomic<bool> is_done = false;
    std::string text;
    std::string json;
    std::exception_ptr failure;

    void change(const std::function<void()>& edit);
    void submit(Job next) override;
    Records receive() override;
    void run(const Work& work, bool has_executor);
  };

  std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
  std::thread thread_;
};

}  // namespace saddle::python
