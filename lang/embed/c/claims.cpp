// The C API: claims and obligations.

#include "handles.h"

using namespace lockstep;
using namespace lockstep::c;

namespace {

const Obligation& listedAt(const lockstep_session* s, int index) {
  if (index < 0 || static_cast<size_t>(index) >= s->listed.size()) misuse("there is no claim of that index");
  return s->listed[static_cast<size_t>(index)];
}

}  // namespace

int lockstep_list_claims(lockstep_session* s) {
  return attemptValue(s, [&] {
    s->listed.clear();
    for (const Claim& claim : s->session.claims()) {
      s->listed.push_back({.name = claim.name, .kind = claim.kind, .claim = claim});
    }
    return static_cast<int>(s->listed.size());
  });
}

int lockstep_list_obligations(lockstep_session* s, const char* abstract_stobj) {
  return attemptValue(s, [&] {
    s->listed.clear();
    s->listed = s->session.obligations(required(abstract_stobj));
    return static_cast<int>(s->listed.size());
  });
}

const char* lockstep_claim_name(lockstep_session* s, int index) {
  return attemptText(s, [&] { return listedAt(s, index).name; });
}

const char* lockstep_claim_kind(lockstep_session* s, int index) {
  return attemptText(s, [&] { return nameOf(listedAt(s, index).kind); });
}

const char* lockstep_claim_status(lockstep_session* s, int index) {
  return attemptText(s, [&] {
    const std::optional<Claim>& claim = listedAt(s, index).claim;
    return nameOf(claim ? claim->status : ClaimStatus::Assumed);
  });
}

const char* lockstep_claim_form(lockstep_session* s, int index) {
  return attemptText(s, [&] { return listedAt(s, index).form; });
}
