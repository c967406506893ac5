// Players written in Python.
#pragma once

#include <nanobind/nanobind.h>

#include "saddle/players/player.hpp"

namespace saddle::python {

// `side` is (name, start, sight), where `start(seat)` returns an object that has act() and
// observe(). It must outlive the learner, whose runs need the GIL.
Learner python_player(nanobind::handle side);

}  // namespace saddle::python
