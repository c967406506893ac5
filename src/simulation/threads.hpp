#pragma once

#include <functional>

namespace saddle {

// Calls `work`, whose runs then share this many threads instead of one for each core. The number
// of threads never changes a result.
void with_threads(int threads, const std::function<void()>& work);

}  // namespace saddle
