// Another name for the header below, which programs may rely on.
#pragma once

#include "saddle/theory/search/search.hpp"
