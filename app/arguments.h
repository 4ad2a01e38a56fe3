#pragma once

#include "core/syntax/document.h"

#include <functional>
#include <optional>
#include <span>

namespace CLI {
class App;
}

namespace konnex {

enum class ExitStatus : std::uint8_t { Verdict = 0, Unknown = 1, BadInput = 2 };

/// One command's arguments. It keeps CLI11, which is slow to compile, in one file.
class Arguments {
public:
    Arguments(const std::string& program, const std::string& summary);

    /// A command of this program, which lives as long as the program's arguments do.
    Arguments addCommand(const std::string& name, const std::string& summary);
    [[nodiscard]] bool wasChosen() const;

    void addFile(std::string& file, bool required);
    void addFiles(std::vector<std::string>& files);
    void addFlag(const std::string& name, bool& value, const std::string& help);
    void addValue(const std::string& name, std::string& value, const std::string& help,
                  const std::vector<std::string>& choices = {}, bool required = false);
    /// An option that may be given many times.
    void addValues(const std::string& name, std::vector<std::string>& values, const std::string& help);
    void addNumber(const std::string& name, std::optional<std::uint64_t>& value, const std::string& help);
    /// The control options, the limits, `--goal` and `--format`, in the order they were given. An option that
    /// the command has declared for itself is left out.
    void addSettings(std::vector<Setting>& settings);

    /// Returns an exit status if the program is to end, having printed help or an error.
    std::optional<int> parse(int argc, char** argv);
    /// All that was parsed, from the program's name on.
    [[nodiscard]] std::span<char*> words() const { return *words_; }

private:
    explicit Arguments(std::shared_ptr<CLI::App> app) : app_(std::move(app)) {}

    std::shared_ptr<CLI::App> app_;
    std::shared_ptr<std::span<char*>> words_ = std::make_shared<std::span<char*>>();
};

/// Runs a command, and turns bad input and limits into a message and an exit status.
ExitStatus runGuarded(const std::function<ExitStatus()>& action);

} // namespace konnex
