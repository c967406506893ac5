// Rebuilds figures, tables, the ledger and the report.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "saddle/reproductions/output/exhibit_writer.hpp"
#include "saddle/theory/claims/shipped.hpp"

namespace saddle {

// The experiments keep each run's result, to pair them.
inline constexpr Count max_reproduce_runs = 1'000'000;

struct ReproduceOptions {
  std::vector<std::string> names;  // none, or "report", means all
  std::filesystem::path folder;
  Seed seed = default_seed;
  std::optional<Count> runs = {};
  Progress progress = {};
};

std::vector<std::string> reproduction_names();

// Throws InputError, before any work, for a bad number of runs or a folder that cannot be written.
WrittenFiles reproduce(const ReproduceOptions& options, const Paper& paper = audited_paper());

}  // namespace saddle
