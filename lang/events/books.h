#pragma once

#include "events/book_files.h"

namespace lockstep::core {

/// Whether the text starts with IN-PACKAGE, as a book does.
bool isBook(Context& context, const std::shared_ptr<const SourceText>& text);

/// Runs the events that ACL2 would run before certifying `book`, chiefly to define its packages. What fails
/// there gives a warning: if the book needs it, the book will fail and say why.
void runPortcullis(Context& context, const BookFile& book);

/// Loads a book, if it is not loaded, without its local events or proofs.
const IncludedBook& include(Context& context, const BookFile& book, const Form& event);

}  // namespace lockstep::core
