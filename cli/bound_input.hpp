// The bound that the user names or types.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "saddle/cli/command.hpp"
#include "saddle/theory/claims/claim.hpp"

namespace saddle::cli {

// --claim, --bound, --bound-file, --algorithm, --regret and --lambda.
Options bound_options();
Bound bound_from(const Arguments& arguments);

// How the learner of a bound is run, beyond setting_options.
Options learner_options();

// The text of --bound, or of the file that --bound-file names.
std::optional<std::string> formula_from(const Arguments& arguments);

std::vector<std::string> bound_ids();
Claim claim_with_bound(const std::string& id);
Bound bound_of_claim(const std::string& id);

}  // namespace saddle::cli
