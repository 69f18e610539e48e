#include "events/book_files.h"

#include "events/embedded_files.h"
#include "events/files.h"

namespace lockstep::core {
namespace {

namespace fs = std::filesystem;

const EmbeddedFile* builtInFile(const fs::path& relative) {
  const std::string path = "books/" + relative.generic_string();
  const auto files = embeddedFiles();
  const auto found = std::ranges::find(files, path, &EmbeddedFile::path);
  return found != files.end() ? &*found : nullptr;
}

std::string_view takeUntil(std::string_view& text, std::string_view separators) {
  const size_t end = std::min(text.find_first_of(separators), text.size());
  const std::string_view taken = text.substr(0, end);
  text.remove_prefix(std::min(text.find_first_not_of(separators, end), text.size()));
  return taken;
}

/// The target of the first line of aliases.txt that matches `book`: one of our books, or "-" for one that
/// gives nothing. Empty if no line matches.
std::string_view aliasOf(std::string_view book) {
  const EmbeddedFile* aliases = builtInFile("aliases.txt");
  for (std::string_view text = aliases != nullptr ? aliases->text : ""; !text.empty();) {
    std::string_view line = takeUntil(text, "\n");
    const std::string_view pattern = takeUntil(line, " \t");
    if (pattern.starts_with('#')) continue;
    if (pattern.ends_with('*') ? book.starts_with(pattern.substr(0, pattern.size() - 1)) : book == pattern) {
      return takeUntil(line, " \t");
    }
  }
  return "";
}

/// Our own version of the system book at `relative`, or the book that stands for it. Its path is empty if it
/// is a lemma library with nothing to load.
std::optional<BookFile> replacementOf(const fs::path& relative, std::string_view extension) {
  if (relative.empty() || *relative.begin() == "..") return std::nullopt;
  if (builtInFile(relative) != nullptr) return BookFile{relative, true};
  const std::string_view alias =
      extension.empty() ? "" : aliasOf(fs::path(relative).replace_extension().generic_string());
  if (alias.empty()) return std::nullopt;
  return BookFile{alias == "-" ? "" : std::string(alias).append(extension), true};
}

BookFolder folderFor(Context& context, const Form& name, Value root) {
  World& world = context.world;
  if (root.isNil()) return context.scope.folder;
  if (isKeyword(world, root, "SYSTEM")) return {.builtIn = true};
  const Value added = world.tableValue(world.symbol("INCLUDE-BOOK-DIR!-TABLE"), root);
  if (added.isAbsent() || !added.isString()) {
    refuseEvent(name, "the :DIR " + world.show(root) + " is unknown; see ADD-INCLUDE-BOOK-DIR");
  }
  return {stringOf(added)};
}

}  // namespace

std::optional<BookFile> findBook(Context& context, const Form& name, std::string_view extension, Value root) {
  if (!name.value.isString() || contains(stringOf(name.value), '\0'))
    refuseEvent(name, "the name of a book must be a string, with no null character");
  const BookFolder folder = folderFor(context, name, root);
  fs::path path = (folder.path / std::string(stringOf(name.value)).append(extension)).lexically_normal();
  const bool inSystem = folder.builtIn && path.is_relative();
  const auto systemBooks = [&]() -> const fs::path& {
    return context.systemBooks.folder(context.options.systemBooks);
  };

  fs::path relative = inSystem ? path : fs::path();
  if (!inSystem && context.options.fileAccess) {
    path = resolved(path.has_parent_path() ? path.parent_path() : ".") / path.filename();
    relative = path.lexically_relative(systemBooks());
  }
  if (std::optional<BookFile> ours = replacementOf(relative, extension))
    return ours->path.empty() ? std::nullopt : ours;

  const std::string shown = context.world.show(name.value);
  if (!context.options.fileAccess)
    refuseEvent(name, "the book " + shown + " is not built in, and file access is switched off");
  if (inSystem && systemBooks().empty()) {
    refuseEvent(name,
                "the system book " + shown +
                    " is not built in; name ACL2's books folder with --system-books or ACL2_SYSTEM_BOOKS");
  }
  if (inSystem) path = systemBooks() / path;
  if (!isFile(path)) refuseEvent(name, "cannot find " + shown + ": there is no file " + path.string());
  return BookFile{path};
}

std::optional<BookFile> findPortcullis(const BookFile& book) {
  for (const fs::path& candidate :
       {fs::path(book.path).replace_extension(".acl2"), book.path.parent_path() / "cert.acl2"}) {
    if (book.builtIn ? builtInFile(candidate) != nullptr : isFile(candidate))
      return BookFile{candidate, book.builtIn};
  }
  return std::nullopt;
}

std::shared_ptr<const SourceText> readBook(Context& context, const BookFile& file) {
  if (file.builtIn) {
    const EmbeddedFile* embedded = builtInFile(file.path);
    if (embedded == nullptr)
      throw Error(ErrorKind::Event, "the standard library lacks the book " + file.path.string());
    return std::make_shared<SourceText>(
        SourceText{"[system]/" + file.path.string(), std::string(embedded->text)});
  }
  if (!context.options.fileAccess) throw Error(ErrorKind::Event, "file access is switched off");
  const fs::path path = resolved(file.path);
  if (context.hashesWhenRead != nullptr) context.hashesWhenRead->try_emplace(path, hashOf(path));
  std::shared_ptr<const SourceText> text = readSourceFile(file.path);
  if (!contains(context.filesRead, path)) context.filesRead.push_back(path);
  if (context.currentBook != nullptr) context.currentBook->files.insert(path);
  return text;
}

}  // namespace lockstep::core
