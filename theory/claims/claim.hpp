// A claim is data plus a function. Its verdict is computed each time it is audited.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "saddle/theory/evidence/check.hpp"

namespace saddle {

enum class Group { theorems, steps, experiments, ours };

struct Witness {
  std::string description;
  std::string command = {};  // if left empty, the command that audits the claim
  std::optional<Check> check = {};
};

struct Finding {
  Count tried = 0;
  Count held = 0;
  Count failed = 0;
  Evidence evidence = Evidence::exact;  // the strongest against, or else the weakest for
  std::vector<Witness> witnesses = {};
  std::vector<std::string> remarks = {};

  // A claim speaks of all cases, so one failure refutes it, and `holds` means only "supported".
  Verdict verdict() const;
  Count decided() const { return held + failed; }

  // Counts a case. The witness is asked for only if it is the first to fail.
  void add(Verdict verdict, Evidence basis, const std::function<Witness()>& witness);
  void add(bool holds, const std::function<std::string()>& describe);
};

struct Claim {
  std::string id;
  Group group;
  std::string place;      // in the paper
  std::string statement;  // in our words
  std::string method;
  // Why it fails and how much that matters. Shown only if the computed verdict is `refuted`.
  std::string if_refuted;
  std::function<Finding(Seed)> test;
  std::optional<Bound> bound = {};  // what `check` and `search` take
};

// Every claim that needs no experiment, in the order of the ledger.
std::vector<Claim> theory_claims();

Finding audit(const Claim& claim, Seed seed = default_seed);

std::string_view name_of(Group group);
std::string_view audit_verdict(const Finding& finding);  // supported, refuted or inconclusive

}  // namespace saddle
