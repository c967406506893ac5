// Another name for this header, which released programs use.
#pragma once

#include "saddle/language/error.hpp"
