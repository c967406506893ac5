// Lets a caller stop long work, without a parameter on every function between the two.
#pragma once

#include <exception>
#include <functional>
#include <utility>

namespace saddle {

class Interrupted : public std::exception {
 public:
  const char* what() const noexcept override { return "the work was stopped"; }
};

// Whether to stop. It is asked often, and from any thread that shares the work.
using StopRequest = std::function<bool()>;

// While it lives, stop_if_interrupted() on this thread asks the request, if there is one.
class InterruptScope {
 public:
  explicit InterruptScope(const StopRequest* request) : outer_(std::exchange(current(), request)) {}
  InterruptScope(const InterruptScope&) = delete;
  InterruptScope& operator=(const InterruptScope&) = delete;
  ~InterruptScope() { current() = outer_; }

  static const StopRequest*& current() {
    thread_local const StopRequest* request = nullptr;
    return request;
  }

 private:
  const StopRequest* outer_;
};

inline void stop_if_interrupted() {
  const StopRequest* const request = InterruptScope::current();
  if (request != nullptr && (*request)()) throw Interrupted();
}

}  // namespace saddle
