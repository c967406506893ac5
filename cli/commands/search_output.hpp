// What a search found, or else what it tried.
#pragma once

#include <filesystem>

#include "saddle/cli/json.hpp"
#include "saddle/theory/search/search.hpp"
#include "saddle/theory/statements/statement.hpp"

namespace saddle::cli {

// A large game is saved in the folder, for its command to name.
Json search_json(const Statement& statement, const SearchOptions& options,
                 const SearchResult& result, const std::filesystem::path& folder = ".");
std::string search_text(const Console& console, const Statement& statement,
                        const SearchOptions& options, const SearchResult& result);

}  // namespace saddle::cli
