#include "core/prover/load.h"

#include "core/logic/incompleteness.h"
#include "core/prover/saved_problem.h"
#include "core/question/assemble.h"
#include "core/question/interpretation.h"
#include "core/question/only_if.h"
#include "core/syntax/arrow/wildcards.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/formats.h"
#include "core/syntax/likely_mistakes.h"
#include "core/syntax/prolog/earlier_queries.h"
#include "core/syntax/prolog/prolog_purity.h"
#include "core/syntax/sheet_parts.h"
#include "core/syntax/unicode.h"

#include <absl/strings/match.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex {
namespace {

struct Choices {
    Options options;
    std::optional<std::string> goal, part;
    std::optional<Format> format;
    Conversation earlier;

    std::optional<std::string> apply(const Setting& setting) {
        if (setting.name == "goal" || setting.name == "part") {
            (setting.name == "goal" ? goal : part) = setting.value;
            return std::nullopt;
        }
        if (setting.name == "input")
            return std::nullopt;
        if (setting.name == "earlier") {
            try {
                earlier = conversationIn(setting.value);
                return std::nullopt;
            } catch (const SyntaxError& error) {
                return "the earlier queries cannot be read: " + error.cause;
            }
        }
        if (setting.name != "format")
            return setOption(options, setting.name, setting.value);
        std::vector<std::string_view> names;
        for (const Reader& reader : readers()) {
            names.push_back(reader.name);
            if (reader.name == setting.value) {
                format = reader.format;
                return std::nullopt;
            }
        }
        return fmt::format("--format takes one of {}, not '{}'", fmt::join(names, ", "), setting.value);
    }

    void applyAll(std::span<const Setting> settings, const std::string& file) {
        for (const Setting& setting : inOrderOfEffect(settings))
            if (auto fault = apply(setting))
                throw BadInput(file, std::move(*fault));
    }
};

Document readChosenPart(Source source, const Choices& choices, Budget& budget) {
    if (absl::EndsWithIgnoreCase(source.name(), ".kxl"))
        throw BadInput(source.name(), "this is a lesson, and not a problem",
                       "Open it in the window, or give it to konnex draw.");
    const SheetParts parts(source);
    const std::size_t index = choices.part ? parts.indexOf(*choices.part) : 0;
    if (!parts.place().isSet())
        return readDocument(std::move(source), choices.format, budget);
    Document document = readDocument(parts.sourceOf(index), choices.format, budget);
    document.sheet = parts.place();
    document.sheet.index = index;
    if (!std::exchange(document.exercise.isSet, true))
        document.exercise.offset = parts.spanOf(index).start;
    for (OtherReading& reading : document.otherReadings)
        if (reading.text)
            reading.text = parts.withChanged(index, *reading.text);
    if (!choices.part && document.sheet.parts.size() > 1)
        document.report(Severity::Warning, {0, static_cast<std::uint32_t>(parts.spanOf(0).start)},
                        fmt::format("this is a sheet of {} parts, and only the first is read",
                                    document.sheet.parts.size()),
                        "Choose one with --part.");
    document.wholeFile = std::move(source);
    return document;
}

Document readWithChoices(Source source, std::span<const Setting> settings, Budget& budget, Choices& choices) {
    if (isSavedSession(source)) {
        const Origin saved = problemIn(source, settings);
        return readWithChoices(saved.source, saved.settings, budget, choices);
    }
    const std::string file = source.name();
    choices.applyAll(settings, file);
    budget.setLimits(choices.options.limits);
    Document document = readChosenPart(std::move(source), choices, budget);

    choices = {};
    for (const Setting& setting : inOrderOfEffect(document.settings))
        if (auto fault = setting.name == "input" || setting.name == "part"
                             ? "--" + setting.name + " can be given only on the command line"
                             : choices.apply(setting))
            document.report(Severity::Error, setting.place, std::move(*fault));
    document.throwIfErrors();
    choices.applyAll(settings, file);
    budget.setLimits(choices.options.limits);
    return document;
}

bool hasOnlySmallPredicates(const Document& document) {
    bool areSmall = true;
    for (const Statement& statement : document.statements)
        forEachAtomOf(statement, [&](Term atom, bool, std::uint32_t) {
            areSmall = areSmall && (document.terms.arity(atom) == 0 ||
                                    !isCapital(characterAt(document.terms.name(atom), 0).code));
        });
    return areSmall;
}

std::shared_ptr<const Origin> originOf(Document& document, std::span<const Setting> settings) {
    Origin origin{std::move(document.wholeFile ? *document.wholeFile : document.sources.front()), {}};
    Source::Bundle includes;
    for (const Source& source : document.sources)
        if (&source != &document.sources.front() && !source.route().empty())
            includes.emplace(source.route(), source.text());
    origin.source.bundle(std::make_shared<const Source::Bundle>(std::move(includes)));
    std::ranges::copy_if(settings, std::back_inserter(origin.settings),
                         [](const Setting& setting) { return findOption(setting.name) == nullptr; });
    return std::make_shared<const Origin>(std::move(origin));
}

} // namespace

std::vector<Setting> inOrderOfEffect(std::span<const Setting> settings) {
    std::vector<Setting> ordered(settings.begin(), settings.end());
    std::ranges::stable_sort(ordered, {},
                             [](const Setting& setting) { return !resetsDeletionRules(setting.name); });
    return ordered;
}

std::optional<std::string> checkSetting(const Setting& setting) {
    return Choices{}.apply(setting);
}

std::string_view engineFor(const Options& options, const Task& task, const Problem& problem) {
    const std::optional<PlannedSearch> compiled = compiledSearchFor(options, task, problem);
    return compiled ? traitsOf(compiled->strategy).name : "";
}

Options onTheGraph(const Options& options, Problem& problem) {
    solveTheUnsolved(problem);
    return options.withoutGlobalStrategies();
}

std::string taskNameOf(const std::string& path) {
    return visibleInALine(std::filesystem::path(path).stem().string());
}

Document readWithSettings(Source source, std::span<const Setting> settings, Budget& budget,
                          Options& options) {
    Choices choices;
    Document document = readWithChoices(std::move(source), settings, budget, choices);
    if (choices.goal)
        replaceGoal(document, *choices.goal);
    resume(choices.earlier, document.program);
    if (document.notation.format == Format::Prolog)
        judgePurity(document);
    if (document.notation.format == Format::Arrow ||
        (document.notation.format == Format::Prolog && !document.impurity))
        defineWildcardsUnderNot(document);
    noteDefinedPrimitives(document);
    if (!document.impurity)
        warnOfLikelyMistakes(document, !document.notation.isDatalog &&
                                           !choices.options.is(StrategyId::Rounds) &&
                                           !document.exercise.isInWriting());
    if (choices.options.onlyIf)
        addOnlyIfHalves(document, budget);
    else
        document.closed.clear();
    document.throwIfErrors();
    options = choices.options;
    return document;
}

Document readAssumptions(Source source, std::span<const Setting> settings, Budget& budget, Options& options) {
    Choices choices;
    Document document = readWithChoices(std::move(source), settings, budget, choices);
    std::erase_if(document.statements, [](const Statement& statement) {
        return statement.role == Role::Conjecture || statement.role == Role::Goal;
    });

    document.closed.clear();
    options = {};
    options.limits = choices.options.limits;
    options.jobs = choices.options.jobs;
    return document;
}

Task load(Source source, std::span<const Setting> settings, Budget& budget, bool explaining) {
    if (isSavedSession(source)) {
        const Origin saved = problemIn(source, settings);
        return load(saved.source, saved.settings, budget, explaining);
    }
    Options options;
    Document document = readWithSettings(std::move(source), settings, budget, options);
    return completed(std::move(document), options, settings, budget, explaining);
}

Task completed(Document document, const Options& options, std::span<const Setting> settings, Budget& budget,
               bool explaining) {
    Task task;
    task.name = taskNameOf(document.sources.front().name());
    task.options = options;
    noteDefinedPrimitives(document);
    document.notation.show(options.display, options.substitutions);
    if (document.notation.format != Format::Textbook)
        document.notation.hasCapitalVariables = hasOnlySmallPredicates(document);
    task.reading = howRead(document);
    clausify(document, budget, explaining ? &task.conversions : nullptr);
    task.explanation = textOf(task.conversions);
    task.problem = assemble(document, budget);
    task.notation = std::move(document.notation);
    task.title = std::move(document.title);
    task.notes = std::move(document.notes);
    task.exercise = document.exercise;
    task.sheet = document.sheet;
    task.otherReadings = std::move(document.otherReadings);
    task.origin = originOf(document, settings);
    task.warnings = std::move(document.diagnostics);
    if (task.notation.format == Format::Prolog)
        task.program = std::make_shared<const Program>(std::move(document.program));
    task.impurity = std::move(document.impurity);
    for (const Setting& setting : settings)
        if (setting.name == "input")
            task.input = setting.value;
    if (const std::optional<Diagnostic> obstacle = obstacleTo(task.options, task, task.problem))
        throw BadInput({*obstacle});
    std::ranges::move(omissionsFrom(task.options, task, task.problem), std::back_inserter(task.warnings));
    return task;
}

std::vector<Setting> withPart(std::span<const Setting> settings, const std::string& part) {
    std::vector<Setting> all;
    std::ranges::copy_if(settings, std::back_inserter(all),
                         [](const Setting& setting) { return setting.name != "part"; });
    if (!part.empty())
        all.push_back({"part", part});
    return all;
}

std::vector<Task> loadEveryPart(const Source& source, std::span<const Setting> settings, Budget& budget) {
    if (isSavedSession(source)) {
        const Origin saved = problemIn(source, settings);
        const bool isOfASheet = SheetParts(saved.source).place().isSet();
        return loadEveryPart(saved.source, isOfASheet ? settings : std::span(saved.settings), budget);
    }
    const PlaceInSheet sheet = SheetParts(source).place();
    if (!sheet.isSet())
        return {load(source, settings, budget)};
    std::vector<Task> tasks;
    std::vector<Diagnostic> faults;
    for (const std::string& part : sheet.parts) {
        try {
            tasks.push_back(load(source, withPart(settings, part), budget));
        } catch (const BadInput& bad) {
            // A fault before the first part is met once for each.
            std::ranges::copy_if(bad.diagnostics(), std::back_inserter(faults), [&](const Diagnostic& own) {
                return std::ranges::count(faults, describe(own), describe) == 0;
            });
        }
    }
    if (!faults.empty())
        throw BadInput(std::move(faults));
    return tasks;
}

Task load(Source source, std::span<const Setting> settings) {
    Budget budget;
    return load(std::move(source), settings, budget);
}

} // namespace konnex
