#include "cli/line_editor.h"

#include <histedit.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <clocale>
#include <cstdlib>
#include <filesystem>
#include <utility>

namespace lockstep::cli {
namespace {

constexpr int kHistoryEntries = 2000;
constexpr size_t kMaxCompletionsShown = 100;

/// Empty if history is not to be kept.
std::filesystem::path historyFile() {
  if (const char* file = std::getenv("LOCKSTEP_HISTORY")) return file;
  const char* state = std::getenv("XDG_STATE_HOME");
  if (state && *state) return std::filesystem::path(state) / "lockstep/history";
  const char* home = std::getenv("HOME");
  return home && *home ? std::filesystem::path(home) / ".local/state/lockstep/history" : "";
}

std::string inColumns(const std::vector<std::string>& words) {
  winsize window{};
  ioctl(STDIN_FILENO, TIOCGWINSZ, &window);
  const size_t shown = std::min(words.size(), kMaxCompletionsShown);
  size_t width = 0;
  for (size_t i = 0; i < shown; ++i) width = std::max(width, words[i].size() + 2);
  const size_t columns = std::max<size_t>(1, (window.ws_col > 0 ? window.ws_col : 80) / width);

  std::string text;
  for (size_t i = 0; i < shown; ++i) {
    const bool endsRow = (i + 1) % columns == 0 || i + 1 == shown;
    text += words[i] + (endsRow ? "\n" : std::string(width - words[i].size(), ' '));
  }
  if (shown < words.size()) text += "and " + std::to_string(words.size() - shown) + " more\n";
  return text;
}

}  // namespace

struct LineEditor::State {
  static State& of(EditLine* editor) {
    void* state = nullptr;
    el_get(editor, EL_CLIENTDATA, &state);
    return *static_cast<State*>(state);
  }

  static char* promptOf(EditLine* editor) { return of(editor).prompt.data(); }

  static unsigned char onTab(EditLine* editor, int) {
    try {
      return of(editor).complete();
    } catch (const std::exception&) {
      return CC_ERROR;  // An exception must not cross libedit.
    }
  }

  /// Extends the word before the cursor as far as all candidates agree, or else lists them.
  unsigned char complete() const {
    const LineInfo* line = el_line(editor);
    const std::string_view before(line->buffer, static_cast<size_t>(line->cursor - line->buffer));
    const std::string_view word = before.substr(before.find_last_of(" \t\n()'`,\"") + 1);
    // A tab that follows no word is indentation, most likely pasted.
    if (word.empty()) return insert("  ");

    const std::vector<std::string> words = completer(word);
    if (words.empty()) return CC_ERROR;
    const std::string shared(words.front().begin(), std::ranges::mismatch(words.front(), words.back()).in1);
    if (words.size() == 1) return insert(shared.substr(word.size()) + " ");
    if (shared.size() > word.size()) return insert(shared.substr(word.size()));
    std::fputs(("\n" + inColumns(words)).c_str(), screen);
    return CC_REDISPLAY;
  }

  unsigned char insert(const std::string& text) const {
    return el_insertstr(editor, text.c_str()) == 0 ? CC_REFRESH : CC_ERROR;
  }

  /// Starts from the file, so that REPLs which run side by side keep each other's entries.
  void save(const std::string& entry) const {
    if (file.empty()) return;
    std::error_code ignored;
    std::filesystem::create_directories(file.parent_path(), ignored);
    History* saved = loadHistory();
    HistEvent event;
    ::history(saved, &event, H_ENTER, entry.c_str());
    ::history(saved, &event, H_SAVE, file.c_str());
    history_end(saved);
  }

  History* loadHistory() const {
    History* loaded = history_init();
    HistEvent event;
    ::history(loaded, &event, H_SETSIZE, kHistoryEntries);
    ::history(loaded, &event, H_SETUNIQUE, 1);
    if (!file.empty()) ::history(loaded, &event, H_LOAD, file.c_str());
    return loaded;
  }

  Completer completer;
  FILE* screen = isatty(STDOUT_FILENO) ? stdout : stderr;
  std::filesystem::path file = historyFile();
  EditLine* editor = nullptr;
  History* history = nullptr;
  std::string prompt;
  std::string unfinishedEntry;
};

LineEditor::LineEditor(Completer completer) : state_(new State{std::move(completer)}) {
  // In the C locale libedit would drop every byte beyond ASCII.
  const char* locale = std::setlocale(LC_CTYPE, "");
  if (!locale || std::string_view(locale) == "C") std::setlocale(LC_CTYPE, "C.UTF-8");

  EditLine* editor = state_->editor = el_init("lockstep", stdin, state_->screen, stderr);
  if (!editor) throw std::bad_alloc();
  state_->history = state_->loadHistory();
  el_set(editor, EL_CLIENTDATA, state_.get());
  el_set(editor, EL_EDITOR, "emacs");
  el_set(editor, EL_SIGNAL, 1);
  el_set(editor, EL_PROMPT, State::promptOf);
  el_set(editor, EL_HIST, ::history, state_->history);
  // The narrow form of this call leaks its copies of the strings.
  el_wset(editor, EL_ADDFN, L"complete-name", L"Complete a name", State::onTab);
  for (const auto& [key, action] : {std::pair{"^I", "complete-name"},
                                    {"^R", "em-inc-search-prev"},
                                    {"^W", "ed-delete-prev-word"},
                                    {"\\e[3~", "ed-delete-next-char"},
                                    {"\\e[1;5C", "em-next-word"},
                                    {"\\e[1;5D", "ed-prev-word"}}) {
    el_set(editor, EL_BIND, key, action, nullptr);
  }
  el_source(editor, nullptr);
}

LineEditor::~LineEditor() {
  el_end(state_->editor);
  history_end(state_->history);
}

std::optional<std::string> LineEditor::read(std::string prompt) {
  state_->prompt = std::move(prompt);
  int length = 0;
  errno = 0;
  if (const char* line = el_gets(state_->editor, &length)) {
    state_->unfinishedEntry += line;
    return line;
  }
  const bool cancelled = length < 0 && errno == EINTR;
  std::fputs(cancelled ? "^C\n" : "\n", state_->screen);
  if (!cancelled) return std::nullopt;
  state_->unfinishedEntry.clear();
  throw Cancelled();
}

void LineEditor::endEntry() {
  std::string entry = std::exchange(state_->unfinishedEntry, {});
  entry.erase(entry.find_last_not_of(" \t\n") + 1);
  if (entry.empty()) return;
  HistEvent event;
  ::history(state_->history, &event, H_ENTER, entry.c_str());
  state_->save(entry);
}

}  // namespace lockstep::cli
