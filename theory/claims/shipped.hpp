// The papers of theory/papers, which are built into the library. That folder defines these, so that
// the auditor knows no paper.
#pragma once

#include "saddle/theory/claims/coded.hpp"

namespace saddle {

std::vector<std::string> shipped_papers();

// The default one. Its bounds are the built-in bounds, and some of its claims have proofs.
const Paper& audited_paper();

// A shipped paper's name, a path, or `-` for standard input.
Paper read_paper(const std::string& source, const std::vector<Learner>& own_learners = {});

// The tests of bound_tests(), and those of these papers that need no experiment.
CodedTests theory_tests();

// What --claim may name.
std::vector<std::string> bound_ids();
const Claim& claim_with_bound(const std::string& id);

// The `saddle check` line that repeats a check of a typed or a built-in bound.
std::string command_for(const Statement& statement, const Setting& setting,
                        const CheckOptions& options);

}  // namespace saddle
