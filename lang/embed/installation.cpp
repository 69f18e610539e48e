#include "lockstep/session.h"
#include "value/modules.h"

namespace lockstep {

std::filesystem::path booksDirectory() { return core::findInstalledFile("books"); }

std::string_view version() { return LOCKSTEP_VERSION; }

}  // namespace lockstep
