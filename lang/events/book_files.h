#pragma once

#include "events/context.h"

namespace lockstep::core {

/// A file of Lisp: on disk, or built in.
struct BookFile {
  /// Canonical on disk; relative to the system books if built in.
  std::filesystem::path path;
  bool builtIn = false;

  BookFolder folder() const { return {path.parent_path(), builtIn}; }
};

/// The file that `name`, with `extension` added, denotes from the current folder, or under the :DIR `root` if
/// that is not NIL. Our own version of a system book comes first. Empty if the book is one of the lemma
/// libraries that have nothing to load. Throws an `event` error if there is no such file.
std::optional<BookFile> findBook(Context& context, const Form& name, std::string_view extension, Value root);

/// The .acl2 file of a book, or else the cert.acl2 of its folder.
std::optional<BookFile> findPortcullis(const BookFile& book);

std::shared_ptr<const SourceText> readBook(Context& context, const BookFile& file);

}  // namespace lockstep::core
