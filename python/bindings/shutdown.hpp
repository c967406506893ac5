// While Python shuts down, it ends any other thread that asks for the GIL by unwinding its stack.
// Our destructors would then touch Python objects without the GIL.
#pragma once

#include <chrono>
#include <thread>

#ifdef __GLIBCXX__
#include <cxxabi.h>
#endif

namespace saddle::python {

// Calls Python code. A thread that is ended inside it sleeps here until the process is gone, as it
// would from Python 3.14 on. _shutdown.py makes all other threads leave the engine in time.
auto call_python(const auto& function, const auto&... arguments) {
#ifdef __GLIBCXX__
  try {
    return function(arguments...);
  } catch (const abi::__forced_unwind&) {
    for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
  }
#else
  return function(arguments...);
#endif
}

}  // namespace saddle::python
