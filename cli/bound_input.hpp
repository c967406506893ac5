// The bound that the user names or types.
#pragma once

#include "saddle/cli/request.hpp"
#include "saddle/theory/claims/claim.hpp"

namespace saddle::cli {

// The request's, with the formula read from its file. A pipe can be read only once.
BoundChoice bound_choice_of(const Request& request);

// With the choice's λ, if it has one and the bound has a threshold.
Bound bound_for(const Request& request, const BoundChoice& choice);
// Refuses --lambda unless one of them has a threshold.
void allow_lambda_for(const Request& request, const std::vector<Bound>& bounds);
// The three together, for a command that runs one learner against one bound. Or else the
// request's fact.
Bound only_bound_of(const Request& request);

std::vector<std::string> bound_ids();
Claim claim_with_bound(const std::string& id);

}  // namespace saddle::cli
