#include "field_listing.h"

#include <algorithm>

namespace lockstep::detail {
namespace {

/// Stobj-tables can nest as deeply as a program likes.
constexpr size_t kDeepestIndent = 200;

class FieldLister {
 public:
  FieldLister(SessionState& state, size_t maxEntries) : state_(state), maxEntries_(maxEntries) {}

  std::string list(const core::Stobj& stobj, core::Value live) {
    text_ = state_.print(stobj.name);
    if (stobj.isAbstract()) text_ += ", an abstract stobj held as a " + state_.print(concrete(stobj).name);
    text_ += '\n';
    fields(stobj, live, "  ");
    return std::move(text_);
  }

 private:
  static const core::Stobj& concrete(const core::Stobj& stobj) {
    const core::Stobj* innermost = &stobj;
    while (innermost->foundation) innermost = innermost->foundation;
    return *innermost;
  }

  void fields(const core::Stobj& stobj, core::Value live, const std::string& indent) {
    if (indent.size() > kDeepestIndent) {
      text_ += indent + "...\n";
      return;
    }
    uint32_t index = 0;
    for (const core::StobjField& field : concrete(stobj).fields) {
      // One more than is shown tells whether any are left out.
      const auto view = state_.executor->inspectField(live, index++, std::max(maxEntries_, maxEntries_ + 1));
      text_ += indent + state_.print(field.name);
      if (field.kind == core::FieldKind::Scalar) {
        entry(field.child, view.entries.at(0).second, indent);
        continue;
      }
      const std::string size = std::to_string(view.size);
      if (field.kind != core::FieldKind::Array) {
        text_ += ": a table of size " + size + '\n';
      } else if (field.child) {
        text_ += ": an array of length " + size + '\n';
      } else {
        text_ += ": an array of length " + size + ", all " + state_.world->show(field.initial) +
                 (view.entries.empty() ? "\n" : " but for\n");
      }
      for (size_t i = 0; i < std::min(view.entries.size(), maxEntries_); ++i) {
        const auto [key, value] = view.entries[i];
        text_ += indent + "  [" + state_.world->show(key) + "]";
        entry(field.kind == core::FieldKind::StobjTable ? state_.world->stobj(key) : field.child, value,
              indent + "  ");
      }
      if (view.entries.size() > maxEntries_) text_ += indent + "  ...\n";
    }
  }

  void entry(const core::Stobj* child, core::Value value, const std::string& indent) {
    if (!value.isStobj()) {
      text_ += " = " + state_.world->show(value) + '\n';
    } else if (child) {
      text_ += " = <" + state_.print(child->name) + ">\n";
      fields(*child, value, indent + "  ");
    } else {
      text_ += " = a stobj whose event has been undone\n";
    }
  }

  SessionState& state_;
  size_t maxEntries_;
  std::string text_;
};

}  // namespace

std::string listFields(SessionState& state, const core::Stobj& stobj, core::Value live, size_t maxEntries) {
  return FieldLister(state, maxEntries).list(stobj, live);
}

}  // namespace lockstep::detail
