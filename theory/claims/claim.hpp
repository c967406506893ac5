// A claim is data plus a function. Its verdict is computed each time it is audited.
#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "saddle/theory/evidence/check.hpp"
#include "saddle/theory/evidence/undecided.hpp"
#include "saddle/theory/search/search.hpp"

namespace saddle {

// In the order of the ledger.
enum class Group { theorems, steps, limits, experiments, ours, controls };

struct Witness {
  std::string description;
  std::string command = {};  // if left empty, the command that audits the claim
  std::optional<Check> check = {};
  Evidence evidence = Evidence::exact;  // of this witness alone
  std::optional<Setting> setting = {};  // if it is one game
  std::string title = {};               // which fault it shows, if the claim has several
};

struct Finding {
  Count tried = 0;
  Count held = 0;
  Count failed = 0;
  Evidence evidence = Evidence::exact;  // the strongest against, or else the weakest for
  std::vector<Witness> witnesses = {};
  std::vector<std::string> remarks = {};
  // The cases that the verdict rests on: those against, or else those for.
  std::map<Evidence, Count> grounds = {};
  Undecided undecided = {};  // why, for the cases that were checks
  Count vacuous = 0;         // of the cases that held

  // A claim speaks of all cases, so one failure refutes it, and `holds` means only "supported".
  Verdict verdict() const;
  Count decided() const { return held + failed; }
  // `exact`, or `1 exact, 7 statistical` if the grounds are of several kinds.
  std::string evidence_text() const;

  // Counts a case. The witness is asked for only if it is the first to fail.
  void add(Verdict verdict, Evidence basis, const std::function<Witness()>& witness);
  void add(const Check& result, const std::function<Witness()>& witness);
  void add(bool holds, const std::function<std::string()>& describe);
};

// What is wrong with a theorem, in brief. Shown only if the computed verdict is `refuted`.
struct Diagnosis {
  std::string cause;                 // one sentence
  std::string repair;                // one sentence
  std::vector<std::string> steps;    // the ids of the proof steps at fault, the gravest first
  std::vector<std::string> repairs;  // the ids of the claims that `repair` names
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
  // If another reading of the paper could change the verdict: ours, and what else it might be.
  std::string reading = {};
  std::optional<Diagnosis> diagnosis = {};
  SearchSpace space = {};  // a search's default noise, and the side that it is not told
};

// Every claim that needs no experiment, in the order of the ledger.
std::vector<Claim> theory_claims();

// A statement of the paper that no computation could settle. It has no verdict.
struct Untestable {
  std::string id;
  std::string place;
  std::string statement;
  std::string reason;
};

std::vector<Untestable> untestable_statements();

Finding audit(const Claim& claim, Seed seed = default_seed);

std::string_view name_of(Group group);
std::string_view audit_verdict(const Finding& finding);  // supported, refuted or inconclusive

}  // namespace saddle
