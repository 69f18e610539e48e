#include "events/books.h"

#include "events/certificate.h"
#include "events/deferred_locals.h"
#include "events/events.h"

namespace lockstep::core {
namespace {

constexpr size_t kDeepestInclude = 200;
constexpr const char* kCircular = " includes itself, directly or through other books";

/// Sets the scene for reading another file's events, and restores it afterwards.
class InsideFile {
 public:
  InsideFile(Context& context, const BookFile& file, const Form& event)
      : context_(context),
        scope_(context.scope,
               Scope{.inBook = true, .including = true, .skipLocals = true, .folder = file.folder()}),
        guards_(context.guardChecking, GuardChecking::On),
        positions_(context.world),
        package_(context.world.currentPackage()) {
    std::vector<std::string>& open = context.booksBeingIncluded;
    if (contains(open, file.path.string()) || open.size() >= kDeepestInclude) {
      refuseEvent(
          event,
          file.path.string() + (open.size() < kDeepestInclude
                                    ? kCircular
                                    : " is more than " + std::to_string(kDeepestInclude) + " books deep"),
          ErrorKind::Limit);
    }
    open.push_back(file.path.string());
  }
  InsideFile(const InsideFile&) = delete;
  InsideFile& operator=(const InsideFile&) = delete;
  ~InsideFile() {
    context_.booksBeingIncluded.pop_back();
    context_.world.setCurrentPackage(package_);
  }

 private:
  Context& context_;
  Rebind<Scope> scope_;
  Rebind<GuardChecking> guards_;
  OwnPositions positions_;
  std::string package_;
};

void warn(Context& context, const Error& error) {
  const SourcePosition& where = error.where;
  const std::string place = where.known() ? where.source->name + ":" + std::to_string(where.line()) + ":" +
                                                std::to_string(where.column()) + ": "
                                          : "";
  context.notice(place + "warning: " + error.message + "; going on without it");
}

void runCommandFile(Context& context, const BookFile& file, const Form& origin) {
  World& world = context.world;
  const InsideFile inside(context, file, origin);
  Reader reader(context.heap, world.positions(), world, readBook(context, file));
  for (;;) {
    try {
      const std::optional<Form> form = reader.next();
      const Value head = form ? car(form->value) : kNil;
      if (!form || isSymbol(world, head, "CERTIFY-BOOK") || isSymbol(world, head, "CERTIFY-BOOK!")) return;
      if (isSymbol(world, head, "LD")) {
        const std::vector<Form> args = eventArguments(context, *form, 1, kAnyNumber, "(ld FILE [:dir DIR])");
        const Value root = args.size() > 2 && isKeyword(world, args[1].value, "DIR") ? args[2].value : kNil;
        runCommandFile(context, *findBook(context, args[0], "", root), *form);
      } else if (const Form expanded = expandOperator(context, *form); isEvent(context, expanded.value)) {
        runForm(context, expanded);
      }
      // Any other form is a direction to ACL2's certifier.
    } catch (const Error& error) {
      // A folder's cert.acl2 may lead back to the book that it is being read for.
      if (error.kind >= ErrorKind::Limit && !error.message.ends_with(kCircular)) throw;
      warn(context, error);
    }
  }
}

/// Returns the digest of its expansions.
uint64_t runBook(Context& context, const BookFile& book, const Form& event) {
  const size_t trailStart = context.expansions.size();
  const size_t claimsBefore = context.claims.size();
  World& world = context.world;
  const InsideFile inside(context, book, event);
  const std::shared_ptr<const SourceText> text = readBook(context, book);
  runPortcullis(context, book);
  world.setCurrentPackage("ACL2");
  const std::optional<uint64_t> certified = book.builtIn ? std::nullopt : certifiedExpansions(book.path);
  context.scope.certified = certified.has_value();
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
  const uint64_t digest = context.expansions.takeSince(trailStart);
  if (certified && certified != digest) {
    context.notice("warning: a MAKE-EVENT of " + book.path.string() +
                   " expands differently here than when it was certified, so its claims are assumed");
    for (const Claim* claim : std::span(context.claims).subspan(claimsBefore)) {
      const_cast<Claim*>(claim)->verdict = {.explanation =
                                                "its book's certificate is for other MAKE-EVENT expansions"};
    }
  }
  return digest;
}

}  // namespace

bool isBook(Context& context, const std::shared_ptr<const SourceText>& text) {
  const OwnPositions positions(context.world);
  try {
    const std::optional<Form> first =
        Reader(context.heap, context.world.positions(), context.world, text).next();
    return first && isSymbol(context.world, car(first->value), "IN-PACKAGE");
  } catch (const Error&) {
    return false;
  }
}

void runPortcullis(Context& context, const BookFile& book) {
  const std::optional<BookFile> file = findPortcullis(book);
  // A folder's cert.acl2 may include a book of that same folder.
  if (!file || contains(context.booksBeingIncluded, file->path.string())) return;
  const std::string package(context.world.currentPackage());
  context.world.setCurrentPackage("ACL2");
  runCommandFile(context, *file, {});
  context.world.setCurrentPackage(package);
}

uint64_t include(Context& context, const BookFile& book, const Form& event) {
  World& world = context.world;
  const std::string key = book.path.string();
  if (const auto loaded = context.includedBooks.find(key); loaded != context.includedBooks.end())
    return loaded->second;
  const Value defaults = world.symbol("ACL2-DEFAULTS-TABLE");
  const Table outerDefaults = world.table(defaults);
  world.setTable(defaults, {});
  uint64_t digest = 0;
  try {
    digest = runBook(context, book, event);
  } catch (Error& error) {
    ++context.failedIncludes;
    if (event.where.known()) error.notes.push_back({"in a book included from here", event.where});
    throw;
  }
  world.setTable(defaults, outerDefaults);
  context.includedBooks[key] = digest;
  world.onUndo([&context, key] { context.includedBooks.erase(key); });
  return digest;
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
  const uint64_t digest = include(context, *book, event);
  // At the top level there is no book for it to be part of, and a redundant event should change nothing.
  if (!context.scope.inLocal && context.scope.inBook) context.expansions.add(digest);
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
