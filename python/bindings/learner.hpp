// Learners written in Python, and the bandit that they are handed.
#pragma once

#include <nanobind/nanobind.h>

#include "saddle/learners/learner.hpp"

namespace saddle::python {

void bind_bandit(nanobind::module_& module);

// `start(bandit)` plays a whole run, or returns an object that has choose() and observe(). It must
// outlive the learner, whose runs need the GIL.
Learner python_learner(nanobind::handle start);

}  // namespace saddle::python
