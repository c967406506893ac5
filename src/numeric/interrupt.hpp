// Lets a caller stop long work, without a parameter on every function between the two.
#pragma once

#include <exception>
#include <functional>
#include <utility>

namespace saddle {

// While it lives, code on this thread can find the value.
template <class Value>
class Ambient {
 public:
  explicit Ambient(Value* value) : outer_(std::exchange(slot(), value)) {}
  Ambient(const Ambient&) = delete;
  Ambient& operator=(const Ambient&) = delete;
  ~Ambient() { slot() = outer_; }

  static Value* current() { return slot(); }  // or null

 private:
  static Value*& slot() {
    thread_local Value* value = nullptr;
    return value;
  }

  Value* outer_;
};

class Interrupted : public std::exception {
 public:
  const char* what() const noexcept override { return "the work was stopped"; }
};

// Ambient. It is asked often, and from any thread that shares the work.
struct Interrupt {
  std::function<bool()> is_wanted;
};

inline void stop_if_interrupted() {
  const Interrupt* const interrupt = Ambient<const Interrupt>::current();
  if (interrupt != nullptr && interrupt->is_wanted()) throw Interrupted();
}

}  // namespace saddle
