#pragma once

#include "core/session/prove.h"
#include "core/session/snapshot.h"

#include <absl/base/config.h>
#include <gmock/gmock.h>

namespace konnex::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;
using testing::UnorderedElementsAre;
using Strings = std::vector<std::string>;

#ifdef ABSL_HAVE_ADDRESS_SANITIZER
constexpr bool hasAddressSanitizer = true;
#else
constexpr bool hasAddressSanitizer = false;
#endif

/// `options` is written as on the command line, with no blanks inside a value.
std::vector<Setting> settingsOf(const std::string& options);
Task taskOf(const std::string& text, const std::string& options = "", const std::string& name = "test.kx");
Verdict verdictOf(const std::string& text, const std::string& options = "",
                  const std::string& name = "test.kx");
Strings answersOf(const Verdict& verdict);
/// The messages for a text that must not load.
std::string errorsOf(const std::string& text, const std::string& name = "test.kx");
/// The input clauses as they are printed.
Strings clausesOf(const Task& task);

/// Carries out commands separated by semicolons, none of which may be refused.
void run(Session& session, const std::string& commands);
std::string refusalOf(Session& session, const std::string& command);
/// `6: P(a) <-`
Strings clausesOf(Session& session);
/// `1.1-2.2`
Strings linksOf(Session& session, ShownLink::Kind kind = ShownLink::Kind::Link);

std::string textOfFile(const std::filesystem::path& path);
std::string repeated(std::string_view text, std::size_t times);

/// A folder that is removed with its contents at the end of a test.
class Scratch {
public:
    Scratch();
    ~Scratch();
    Scratch(const Scratch&) = delete;
    Scratch& operator=(const Scratch&) = delete;

    [[nodiscard]] std::string path(const std::string& name = "") const {
        return (folder_ / name).generic_string();
    }
    /// Returns the file's path.
    std::string write(const std::string& name, const std::string& text);

private:
    std::filesystem::path folder_;
};

struct Finished {
    int status = 0;
    std::string out, err;
};
/// Runs a shell command with the built programs first on its path.
Finished shell(const std::string& command, const std::string& input = "");

inline const std::string happy = "Playing(Bob), Working(Bob) <-\nHappy(x) <- Playing(x)\n"
                                 "Happy(x) <- Working(y), Employs(x,y)\nEmploys(John,Bob) <-\n<- Happy(u)\n";

} // namespace konnex::test

namespace konnex {

inline void PrintTo(Status status, std::ostream* out) {
    *out << nameOf(status);
}

} // namespace konnex
