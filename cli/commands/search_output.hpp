// What a search found, or else what it tried.
#pragma once

#include "saddle/cli/json.hpp"
#include "saddle/theory/search/search.hpp"

namespace saddle::cli {

Json search_json(const Bound& bound, const SearchOptions& options, const SearchResult& result);
std::string search_text(const Console& console, const Bound& bound, const SearchOptions& options,
                        const SearchResult& result);

}  // namespace saddle::cli
