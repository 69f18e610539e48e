#include "cli/claim_report.h"

#include <algorithm>

#include "cli/text.h"

namespace lockstep::cli {
namespace {

constexpr size_t kMaxPremisesShown = 8;

std::string paintedStatus(ClaimStatus status, bool colour) {
  std::string word(nameOf(status));
  if (!colour) return word;
  const char* style = status == ClaimStatus::Proved    ? "\033[32m"
                      : status == ClaimStatus::Refuted ? "\033[1;31m"
                                                       : "\033[33m";
  return style + word + "\033[0m";
}

/// What the status rests on; empty if there is nothing to add.
std::string evidence(const Claim& claim) {
  if (claim.status == ClaimStatus::Tested) return counted(claim.cases, "case");
  std::vector<std::string> items;
  if (claim.status == ClaimStatus::Conditional) {
    items = claim.dependsOn;
    if (items.size() > kMaxPremisesShown) {
      items.resize(kMaxPremisesShown);
      items.back() = "and " + std::to_string(claim.dependsOn.size() - kMaxPremisesShown + 1) + " more";
    }
    return "on " + joined(items, ", ");
  }
  for (const auto& [variable, value] : claim.counterexample) items.push_back(variable + " = " + value);
  return joined(items, ", ");
}

std::string padded(std::string_view text, size_t width) {
  return std::string(text) + std::string(width - std::min(width, text.size()) + 2, ' ');
}

std::string summary(std::span<const Claim> claims) {
  std::vector<std::string> counts;
  using enum ClaimStatus;
  for (ClaimStatus status : {Proved, Conditional, Tested, Assumed, Refuted}) {
    const auto count = std::ranges::count(claims, status, &Claim::status);
    if (count > 0) counts.push_back(std::to_string(count) + " " + std::string(nameOf(status)));
  }
  return counted(claims.size(), "claim") + (counts.empty() ? "" : ": ") + joined(counts, ", ");
}

}  // namespace

std::string claimLine(const Claim& claim, bool explain, bool colour) {
  std::string line = paintedStatus(claim.status, colour) + ": ";
  if (claim.kind == ClaimKind::Termination || claim.kind == ClaimKind::Guards) {
    line += std::string(nameOf(claim.kind)) + " of ";
  }
  line += claim.name;
  if (const std::string detail = evidence(claim); !detail.empty()) line += " (" + detail + ")";
  if (explain && !claim.explanation.empty()) line += "\n" + indented(claim.explanation, "  ");
  return line;
}

std::string claimTable(std::span<const Claim> claims, bool colour) {
  size_t nameWidth = 0;
  size_t kindWidth = 0;
  for (const Claim& claim : claims) {
    nameWidth = std::max(nameWidth, claim.name.size());
    kindWidth = std::max(kindWidth, nameOf(claim.kind).size());
  }
  std::string table;
  for (const Claim& claim : claims) {
    table += padded(claim.name, nameWidth) + padded(nameOf(claim.kind), kindWidth);
    table += paintedStatus(claim.status, colour);
    const std::string detail = evidence(claim);
    table += detail.empty() ? "\n" : " (" + detail + ")\n";
  }
  return table + summary(claims) + '\n';
}

JsonObject claimJson(const Claim& claim) {
  JsonObject json;
  json.add("name", claim.name).add("kind", nameOf(claim.kind)).add("status", nameOf(claim.status));
  if (claim.status == ClaimStatus::Tested) json.add("cases", claim.cases);
  if (claim.status == ClaimStatus::Conditional) json.add("depends_on", claim.dependsOn);
  if (claim.status == ClaimStatus::Refuted) {
    JsonObject bindings;
    for (const auto& [variable, value] : claim.counterexample) bindings.add(variable, value);
    json.add("counterexample", bindings);
  }
  if (!claim.explanation.empty()) json.add("explanation", claim.explanation);
  return json;
}

}  // namespace lockstep::cli
