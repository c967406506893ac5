// One list of claims for each file of this folder. theory_claims() joins them.
#pragma once

#include "saddle/theory/claims/claim.hpp"

namespace saddle {

std::vector<Claim> theorem_claims();
std::vector<Claim> definition_claims();
std::vector<Claim> lemma_claims();
std::vector<Claim> probability_claims();
std::vector<Claim> tail_claims();
std::vector<Claim> etc_claims();
std::vector<Claim> phase_claims();
std::vector<Claim> stale_claims();
std::vector<Claim> rate_claims();
std::vector<Claim> limit_claims();
std::vector<Claim> our_claims();
std::vector<Claim> control_claims();

Claim symmetry_claim();

}  // namespace saddle
