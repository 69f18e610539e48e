#include "events/books.h"

#include "events/deferred_locals.h"
#include "events/events.h"

namespace lockstep::core {
namespace {

constexpr size_t kDeepestInclude = 200;

struct CircularInclude : Error {
  using Error::Error;
};

/// Sets the scene for reading another file's events, and restores it afterwards.
class InsideFile {
 public:
  InsideFile(Context& context, const BookFile& file, const Form& event)
      : context_(context),
        scope_(context.scope,
               Scope{.inBook = true, .including = true, .skipLocals = true, .folder = file.folder()}),
        guards_(context.guardChecking, GuardChecking::On),
        positions_(context.world),
        package_(context.world) {
    std::vector<std::string>& open = context.booksBeingIncluded;
    const std::string name = file.path.string();
    if (contains(open, name))
      throw CircularInclude(ErrorKind::Limit, name + " includes itself, directly or through other books",
                            event.where);
    if (open.size() >= kDeepestInclude)
      refuseEvent(event, name + " is more than " + std::to_string(kDeepestInclude) + " books deep",
                  ErrorKind::Limit);
    open.push_back(name);
  }
  InsideFile(const InsideFile&) = delete;
  InsideFile& operator=(const InsideFile&) = delete;
  ~InsideFile() { context_.booksBeingIncluded.pop_back(); }

 private:
  Context& context_;
  Rebind<Scope> scope_;
  Rebind<GuardChecking> guards_;
  OwnPositions positions_;
  InAcl2Package package_;
};

void runCommandFile(Context& context, const BookFile& file, const Form& origin, std::string package) {
  World& world = context.world;
  const InsideFile inside(context, file, origin);
  world.setCurrentPackage(std::move(package));
  Reader reader(context.heap, world.positions(), world, readBook(context, file));
  for (;;) {
    try {
      const std::optional<Form> form = reader.next();
      const Value head = form ? car(form->value) : kNil;
      if (!form || isSymbol(world, head, "CERTIFY-BOOK") || isSymbol(world, head, "CERTIFY-BOOK!")) return;
      if (isSymbol(world, head, "LD")) {
        const std::vector<Form> args = eventArguments(context, *form, 1, kAnyNumber, "(ld FILE [:dir DIR])");
        const Value root = args.size() > 2 && isKeyword(world, args[1].value, "DIR") ? args[2].value : kNil;
        runCommandFile(context, *findBook(context, args[0], "", root), *form,
                       std::string(world.currentPackage()));
      } else if (const Form expanded = expandOperator(context, *form); isEvent(context, expanded.value)) {
        runForm(context, expanded);
      }
      // Any other form is a direction to ACL2's certifier.
    } catch (const CircularInclude& error) {
      // A folder's cert.acl2 may lead back to the book that it is being read for.
      context.warn(error, "going on without it");
    } catch (const Error& error) {
      if (isAbort(error)) throw;
      context.warn(error, "going on without it");
    }
  }
}

/// Why `certificate` does not vouch for the book as it was loaded; empty if it does.
std::string mismatch(const Certificate& certificate, const IncludedBook& loaded) {
  if (certificate.digest != loaded.digest())
    return "a MAKE-EVENT expands differently than when it was certified";
  for (const std::filesystem::path& file : loaded.files) {
    if (!certificate.hashes.contains(hashOf(file))) return "it was not certified with " + file.string();
  }
  return "";
}

IncludedBook runBook(Context& context, const BookFile& book, const Form& event) {
  IncludedBook loaded;
  const Rebind current(context.currentBook, &loaded);
  const size_t trailStart = context.expansions.size();
  const size_t claimsBefore = context.claims.size();
  World& world = context.world;
  const InsideFile inside(context, book, event);
  const std::shared_ptr<const SourceText> text = readBook(context, book);
  runPortcullis(context, book);
  const std::optional<Certificate> certificate = book.builtIn ? std::nullopt : currentCertificate(book.path);
  context.scope.certified = certificate.has_value();
  Reader reader(context.heap, world.positions(), world, text);
  const std::optional<Form> first = reader.next();
  if (!first || !isSymbol(world, car(first->value), "IN-PACKAGE")) {
    refuseEvent(first ? *first : event, "a book must start with IN-PACKAGE, such as (in-package \"ACL2\")");
  }
  runForm(context, *first);
  DeferredLocals deferred(context);
  while (const std::optional<Form> form = reader.next()) {
    deferred.runDroppingLocals(*form);
    world.positions().clear();
  }
  loaded.expansions = context.expansions.takeSince(trailStart);
  if (const std::string reason = certificate ? mismatch(*certificate, loaded) : ""; !reason.empty()) {
    context.notice("warning: the claims of " + book.path.string() + " are assumed: " + reason);
    for (const Claim* claim : std::span(context.claims).subspan(claimsBefore))
      const_cast<Claim*>(claim)->verdict = {.explanation =
                                                "its book's certificate does not apply: " + reason};
  }
  return loaded;
}

}  // namespace

bool isBook(Context& context, const std::shared_ptr<const SourceText>& text) {
  const OwnPositions positions(context.world);
  try {
    const std::optional<Form> first =
        Reader(context.heap, context.world.positions(), context.world, text).next();
    return first && isSymbol(context.world, car(first->value), "IN-PACKAGE");
  } catch (const Error& error) {
    if (isAbort(error)) throw;
    return false;
  }
}

void runPortcullis(Context& context, const BookFile& book) {
  const std::optional<BookFile> file = findPortcullis(book);
  // A folder's cert.acl2 may include a book of that same folder.
  if (!file || contains(context.booksBeingIncluded, file->path.string())) return;
  runCommandFile(context, *file, {}, "ACL2");
}

const IncludedBook& include(Context& context, const BookFile& book, const Form& event) {
  World& world = context.world;
  const std::string key = book.path.string();
  if (const auto loaded = context.includedBooks.find(key); loaded != context.includedBooks.end())
    return loaded->second;
  const Value defaults = world.symbol("ACL2-DEFAULTS-TABLE");
  const Table outerDefaults = world.table(defaults);
  world.setTable(defaults, {});
  try {
    const auto& entry = *context.includedBooks.emplace(key, runBook(context, book, event)).first;
    world.onUndo([&books = context.includedBooks, &entry] { books.erase(books.find(entry.first)); });
    world.setTable(defaults, outerDefaults);
    return entry.second;
  } catch (Error& error) {
    ++context.failedIncludes;
    if (event.where.known()) error.notes.push_back({"in a book included from here", event.where});
    throw;
  }
}

Outcome includeBook(Context& context, const Form& event) {
  const std::vector<Form> args =
      eventArguments(context, event, 1, kAnyNumber, "(include-book \"NAME\" [:dir :system])");
  const KeywordArguments options(
      context.world, std::span(args).subspan(1),
      {"DIR", "LOAD-COMPILED-FILE", "UNCERTIFIED-OKP", "DEFAXIOMS-OKP", "SKIP-PROOFS-OKP", "TTAGS"});
  const std::optional<BookFile> book = findBook(context, args[0], ".lisp", options.get("DIR"));
  if (!book) return eventOutcome(args[0].value);
  const bool redundant = context.includedBooks.contains(book->path.string());
  const IncludedBook& included = include(context, *book, event);
  if (context.currentBook != nullptr)
    context.currentBook->files.insert(included.files.begin(), included.files.end());
  // At the top level there is no book for it to be part of, and a redundant event should change nothing.
  if (!context.scope.inLocal && context.scope.inBook) context.expansions.add(included.digest());
  return eventOutcome(args[0].value, redundant);
}

Outcome addIncludeBookDir(Context& context, const Form& event) {
  World& world = context.world;
  Heap& heap = context.heap;
  const std::vector<Form> args =
      eventArguments(context, event, 2, 2, "(add-include-book-dir :KEYWORD \"FOLDER\")");
  if (!world.symbols().isKeyword(args[0].value) || isKeyword(world, args[0].value, "SYSTEM") ||
      !args[1].value.isString()) {
    refuseEvent(event, "ADD-INCLUDE-BOOK-DIR takes a keyword other than :SYSTEM, and a string");
  }
  const Value folder = heap.string((context.scope.folder.path / stringOf(args[1].value)).string());
  return table(context,
               {callForm(world, "TABLE", {world.symbol("INCLUDE-BOOK-DIR!-TABLE"), args[0].value, folder}),
                event.where});
}

}  // namespace lockstep::core
