// Work spread over threads, with results that do not depend on how many there are.
#pragma once

#include <cstdint>
#include <functional>

namespace saddle {

// What is left to do with a block's result once the blocks before it are done.
using Merge = std::function<void()>;

// Cuts [begin, end) into blocks of at most `size`, calls work(first, last) on them in parallel,
// and calls what it returns one at a time, in order. Only a few blocks are held at once, so
// memory does not grow with their number. It does every block, or throws.
void for_each_block(std::int64_t begin, std::int64_t end, std::int64_t size,
                    const std::function<Merge(std::int64_t, std::int64_t)>& work);

}  // namespace saddle
