#include "tests/support/helpers.h"

#include "core/syntax/clause_writer.h"

#include <absl/strings/str_split.h>
#include <fmt/format.h>

#include <cstdlib>
#include <fstream>
#include <random>

namespace konnex::test {

std::vector<Setting> settingsOf(const std::string& options) {
    const Strings words = absl::StrSplit(options, ' ', absl::SkipEmpty());
    std::vector<Setting> settings;
    for (std::size_t i = 0; i < words.size(); i += 2)
        settings.push_back({words[i].substr(2), words.at(i + 1)});
    return settings;
}

Task taskOf(const std::string& text, const std::string& options, const std::string& name) {
    // Generous, so that a slow machine or a sanitizer changes no result.
    return load(Source(name, text), settingsOf("--time-limit 600 " + options));
}

Verdict verdictOf(const std::string& text, const std::string& options, const std::string& name) {
    return prove(taskOf(text, options, name)).verdict;
}

Strings answersOf(const Verdict& verdict) {
    Strings answers;
    for (const WrittenAnswer& answer : verdict.answers)
        answers.push_back(textOf(answer));
    return answers;
}

std::string errorsOf(const std::string& text, const std::string& name) {
    try {
        taskOf(text, "", name);
    } catch (const BadInput& bad) {
        return bad.what();
    }
    ADD_FAILURE() << "no error in: " << text;
    return "";
}

Strings clausesOf(const Task& task) {
    Strings clauses;
    for (const InputClause& input : task.problem.clauses)
        clauses.push_back(writeWithArrow(TermWriter(task.problem.terms, task.notation), *input.clause));
    return clauses;
}

void run(Session& session, const std::string& commands) {
    for (const std::string& line : Strings(absl::StrSplit(commands, ';')))
        if (const auto refusal = session.execute(std::get<Command>(parseCommand(line))))
            ADD_FAILURE() << line << " was refused: " << refusal->why;
}

std::string refusalOf(Session& session, const std::string& command) {
    return session.execute(std::get<Command>(parseCommand(command))).value_or(Refusal{"not refused"}).why;
}

Strings clausesOf(Session& session) {
    Strings clauses;
    for (const ShownClause& clause : snapshotOfGraph(session).clauses)
        clauses.push_back(fmt::format("{}: {}", numberOf(clause.id), clause.text));
    return clauses;
}

Strings linksOf(Session& session, ShownLink::Kind kind) {
    Strings links;
    for (const ShownLink& link : snapshotOfGraph(session).links)
        if (link.kind == kind)
            links.push_back(nameOf(std::min(link.from, link.to)) + "-" +
                            nameOf(std::max(link.from, link.to)));
    return links;
}

std::string textOfFile(const std::filesystem::path& path) {
    std::ostringstream text;
    text << std::ifstream(path, std::ios::binary).rdbuf();
    return text.str();
}

std::string repeated(std::string_view text, std::size_t times) {
    std::string result;
    for (std::size_t i = 0; i < times; ++i)
        result += text;
    return result;
}

Scratch::Scratch() {
    do
        folder_ =
            std::filesystem::temp_directory_path() / fmt::format("konnex-{:08x}", std::random_device()());
    while (!std::filesystem::create_directory(folder_));
}

Scratch::~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& text) {
    std::filesystem::create_directories((folder_ / name).parent_path());
    std::ofstream(folder_ / name, std::ios::binary) << text;
    return path(name);
}

#ifdef _WIN32

Finished shell(const std::string& /*command*/, const std::string& /*input*/) {
    [] { GTEST_SKIP() << "The rest of this test needs a POSIX shell."; }();
    // GoogleTest ends a test quietly at this exception.
    throw testing::AssertionException({testing::TestPartResult::kSkip, __FILE__, __LINE__, ""});
}

#else

Finished shell(const std::string& command, const std::string& input) {
    Scratch scratch;
    const std::string line =
        fmt::format("(PATH='{}':\"$PATH\"; {}) <'{}' >'{}' 2>'{}'", KONNEX_BIN_DIR, command,
                    scratch.write("in", input), scratch.path("out"), scratch.path("err"));
    const int status = std::system(line.c_str());
    return {WEXITSTATUS(status), textOfFile(scratch.path("out")), textOfFile(scratch.path("err"))};
}

#endif

} // namespace konnex::test
