#include "app/arguments.h"

#include "app/terminal.h"
#include "core/platform/process.h"
#include "core/session/load.h"
#include "core/syntax/formats.h"

#include <CLI/CLI.hpp>
#include <absl/strings/numbers.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iostream>

namespace konnex {

Arguments::Arguments(const std::string& program, const std::string& summary)
    : app_(std::make_shared<CLI::App>(summary, program)) {
    app_->allow_windows_style_options(false); // A path may start with a slash on Windows too.
    app_->set_version_flag("--version", program + " " KONNEX_VERSION, "Print the version and exit");
    app_->failure_message([program](const CLI::App*, const CLI::Error& error) {
        return fmt::format("{0}: error: {1}\nSee {0} --help.\n", program, error.what());
    });
}

Arguments Arguments::addCommand(const std::string& name, const std::string& summary) {
    app_->require_subcommand(0, 1);
    Arguments command(std::shared_ptr<CLI::App>(app_, app_->add_subcommand(name, summary)));
    command.words_ = words_;
    return command;
}

bool Arguments::wasChosen() const {
    return app_->parsed();
}

void Arguments::addFile(std::string& file, bool required) {
    app_->add_option("FILE", file, "The problem")->required(required)->type_name("");
}

void Arguments::addFiles(std::vector<std::string>& files) {
    app_->add_option("FILE", files, "The problems; - is standard input")->required()->type_name("");
}

void Arguments::addFlag(const std::string& name, bool& value, const std::string& help) {
    app_->add_flag(name, value, help);
}

void Arguments::addValue(const std::string& name, std::string& value, const std::string& help,
                         const std::vector<std::string>& choices, bool required) {
    CLI::Option* option = app_->add_option(name, value, help)->required(required);
    if (!choices.empty())
        option->check(CLI::IsMember(choices))->type_name("");
}

void Arguments::addValues(const std::string& name, std::vector<std::string>& values,
                          const std::string& help) {
    app_->add_option(name, values, help)->allow_extra_args(false)->type_name("TEXT");
}

void Arguments::addNumber(const std::string& name, std::optional<std::uint64_t>& value,
                          const std::string& help) {
    const auto keep = [&value, name](const std::string& text) {
        if (!absl::SimpleAtoi(text, &value.emplace()))
            throw CLI::ValidationError(name, "'" + text + "' is not a whole number");
    };
    app_->add_option_function<std::string>(name, keep, help)->type_name("N");
}

void Arguments::addSettings(std::vector<Setting>& settings) {
    const auto add = [&](const std::string& name, const std::string& kind, const std::string& help) {
        const auto keep = [&settings, name](const CLI::results_t& values) {
            for (const std::string& value : values) {
                settings.push_back({name, value});
                if (const auto fault = checkSetting(settings.back()))
                    throw CLI::ValidationError(*fault);
            }
            return true;
        };
        app_->add_option("--" + name, keep, help)
            ->multi_option_policy(CLI::MultiOptionPolicy::TakeAll)
            ->type_name(kind)
            ->group("Control");
    };
    for (const OptionSpec& spec : optionSpecs())
        if (app_->get_option_no_throw("--" + spec.name) == nullptr)
            add(spec.name,
                spec.faultIn != nullptr ? "EXPRESSION"
                : spec.choices.empty()  ? "N"
                                        : fmt::format("{}", fmt::join(spec.choices, "|")),
                fmt::format("{} (default: {})", spec.help, spec.get({})));
    add("goal", "TEXT", "Ask this instead of the file's goal");
    add("part", "NAME", "The part of a sheet (default: the first)");
    app_->add_option_function<std::string>(
            "--input",
            [&settings](const std::string& file) {
                try {
                    settings.push_back({"input", Source::fromFile(file).text()});
                } catch (const BadInput& bad) {
                    throw CLI::ValidationError(file + ": " + bad.diagnostics().front().cause);
                }
            },
            "What a Prolog program reads, instead of standard input")
        ->type_name("FILE")
        ->group("Control");
    std::vector<std::string_view> formats;
    for (const Reader& reader : readers())
        formats.push_back(reader.name);
    add("format", fmt::format("{}", fmt::join(formats, "|")), "The notation, whatever the file's ending");
}

std::optional<int> Arguments::parse(int argc, char** argv) {
    prepareProcess(argc > 0 ? argv[0] : "");
    guardTheTerminal();
    *words_ = {argv, static_cast<std::size_t>(argc)};
    try {
        app_->parse(argc, argv);
        if (app_->get_require_subcommand_max() > 0 && app_->get_subcommands().empty())
            throw CLI::RequiredError("A command");
    } catch (const CLI::ParseError& error) {
        return app_->exit(error) == 0 ? 0 : static_cast<int>(ExitStatus::BadInput);
    }
    return std::nullopt;
}

ExitStatus runGuarded(const std::function<ExitStatus()>& action) {
    try {
        const ExitStatus status = action();
        if (std::cout.flush())
            return status;
        std::cerr << "konnex: error: cannot write to standard output: "
                  << std::generic_category().message(errno) << "\n";
    } catch (const BadInput& bad) {
        std::cerr << bad.what();
    } catch (const LimitReached& reached) {
        std::cerr << "konnex: " << reached.what() << "\n";
        return ExitStatus::Unknown;
    } catch (const std::bad_alloc&) {
        std::cerr << "konnex: the memory ran out\n";
        return ExitStatus::Unknown;
    }
    return ExitStatus::BadInput;
}

} // namespace konnex
