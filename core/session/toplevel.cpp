#include "core/session/toplevel.h"

#include "core/engines/prolog/explanation.h"
#include "core/syntax/prolog/prolog_terms.h"
#include "core/syntax/prolog/prolog_writer.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex {

struct Toplevel::Runner {
    Runner(const Task& task, const Conversation& conversation, machine::Machine::Setup setup)
        : terms(task.problem.terms), program(programOf(task, conversation)),
          machine(withTerms(std::move(setup)), program) {}

    static Program programOf(const Task& task, const Conversation& conversation) {
        Program program = *task.program;
        program.queries.clear();
        resume(conversation, program);
        return program;
    }

    machine::Machine::Setup withTerms(machine::Machine::Setup setup) {
        setup.terms = &terms;
        return setup;
    }

    TermBank terms;
    Program program;
    machine::Machine machine;

    // Of the present query.
    std::string text;
    std::vector<Symbol> names;
    std::uint64_t changesBefore = 0, runs = 0;
    /// Its distinct answers, which is what a session counts.
    std::set<std::string> answers;
};

Toplevel::Toplevel(Task task, const std::atomic<bool>* stop)
    : task_(std::move(task)), budget_(task_.options.limits, stop) {
    for (const Setting& setting : task_.origin->settings)
        if (setting.name == "earlier")
            conversation_ = conversationIn(setting.value);
}

Toplevel::~Toplevel() = default;

std::optional<std::string> Toplevel::read() {
    std::optional<std::string> line =
        inputHasEnded_ || !task_.console.read ? std::nullopt : task_.console.read();
    inputHasEnded_ = !line;
    input_ += line.value_or("");
    budget_.renew(task_.options.limits); // The time that a person takes is not the program's.
    return line;
}

std::vector<std::string> Toplevel::consult() {
    std::vector<std::string> notes;
    while (!runner_) {
        machine::Console console{task_.console.write, [this] { return read(); }, task_.console.complain};
        if (!console.write)
            console.write = [](std::string_view) {};
        input_.clear();
        inputHasEnded_ = false;
        budget_.renew(task_.options.limits);
        runner_ = std::make_unique<Runner>(
            task_, conversation_,
            machine::Machine::Setup{.terms = nullptr,
                                    .budget = &budget_,
                                    .notation = task_.notation,
                                    .console = console,
                                    .checksOccurs = task_.options.occursCheck,
                                    .isInteractive = true,
                                    .mostBytes = machine::roomForStacks(task_.options.limits)});
        machine::Machine& machine = runner_->machine;
        // A directive that halts ends only itself, so that the program can still be asked.
        const std::optional<Limit> limit = limitReachedBy([&] {
            do
                machine.ask(runner_->terms.make("true"), runner_->terms.tuple({}));
            while (machine.run() == machine::Outcome::Raised);
        });
        std::ranges::move(std::exchange(machine.memory().notes, {}), std::back_inserter(notes));
        if (conversation_.queries.empty() && !runner_->program.directives.empty())
            conversation_.queries.push_back({"true", 1, input_});
        if (!limit)
            break;
        const std::uint32_t line = machine.memory().directive;
        runner_.reset();
        notes.push_back(
            line == 0
                ? fmt::format("The program was not loaded: {}.", LimitReached(*limit).what())
                : fmt::format("The directive at line {} was ended, because {}. The program goes without it.",
                              line, LimitReached(*limit).what()));
        if (line > 0)
            conversation_.stopped.push_back(line);
        if (line == 0 || limit == Limit::Stopped)
            break;
    }
    return notes;
}

void Toplevel::closeQuery() {
    if (runner_ && runner_->runs > 0 && runner_->machine.changes() != runner_->changesBefore) {
        if (conversation_.queries.empty())
            conversation_.queries.push_back({"true"});
        conversation_.queries.push_back({runner_->text, runner_->runs, input_});
    }
    if (runner_)
        runner_->runs = 0;
}

Toplevel::Reply Toplevel::ask(const std::string& text) {
    closeQuery();
    std::vector<std::string> notes = consult();
    if (!runner_)
        return {Reply::Kind::Stopped, "The query was not run.", false, std::move(notes)};
    machine::Machine& machine = runner_->machine;
    TermBank& terms = runner_->terms;
    Term goal;
    try {
        PrologTermParser parser(terms, machine.setup().notation, text);
        parser.restartAt(0);
        goal = parser.sentence(true);
        runner_->text = text.substr(0, parser.offset());
        runner_->names = parser.variables().take();
        if (parser.restartAt(parser.end()); !parser.atEndOfFile())
            throw SyntaxError{parser.offset(), "ask one query at a time"};
    } catch (const SyntaxError& error) {
        const Diagnostic fault =
            Source("query", text).diagnose(Severity::Error, error.offset, error.cause, error.mend);
        return {Reply::Kind::Error,
                fmt::format("Error at column {}: {}.{}{}", fault.column, fault.cause,
                            fault.mend.empty() ? "" : " ", fault.mend),
                false, std::move(notes)};
    }
    std::vector<Term> variables;
    for (std::uint32_t i = 0; i < runner_->names.size(); ++i)
        variables.push_back(Term::variable(i));
    input_.clear();
    inputHasEnded_ = false;
    runner_->answers.clear();
    runner_->changesBefore = machine.changes();
    machine.streams().reset();
    machine.memory().notes = std::move(notes);
    budget_.renew(task_.options.limits);
    if (const std::optional<Limit> limit =
            limitReachedBy([&] { machine.ask(goal, terms.tuple(variables)); })) {
        runner_.reset();
        return {Reply::Kind::Stopped, fmt::format("The query was not run: {}.", LimitReached(*limit).what())};
    }
    return goOn();
}

Toplevel::Reply Toplevel::next() {
    budget_.renew(task_.options.limits);
    return runner_ && runner_->runs > 0 ? goOn() : Reply{Reply::Kind::No, "false"};
}

Toplevel::Reply Toplevel::goOn() {
    machine::Machine& machine = runner_->machine;
    Reply reply{Reply::Kind::No, "false"};
    ++runner_->runs;
    const std::optional<Limit> limit = limitReachedBy([&] {
        const machine::Outcome outcome = machine.run();
        if (outcome == machine::Outcome::Solved)
            reply = {Reply::Kind::Answer, *runner_->answers.insert(textOfAnswer()).first,
                     machine.choiceCount() > 0};
        else if (outcome == machine::Outcome::Raised)
            reply = {Reply::Kind::Error,
                     std::string(absl::StripTrailingAsciiWhitespace(fmt::format(
                         "The query ends: {}. {}", machine::explain(machine, machine.memory().ball),
                         machine::placeOfError(machine))))};
    });
    if (limit)
        reply = {Reply::Kind::Stopped, fmt::format("The query ends: {}.{}", LimitReached(*limit).what(),
                                                   machine.changes() == runner_->changesBefore
                                                       ? ""
                                                       : " What it has changed is undone.")};
    reply.notes = std::exchange(machine.memory().notes, {});
    reply.settings = {
        {"goal", runner_->text},
        {"earlier", textOf(conversation_)},
        {"input", input_},
        {"strategy", "prolog"},
        {"answers", reply.kind == Reply::Kind::Answer ? std::to_string(runner_->answers.size()) : "all"}};
    if (limit)
        runner_.reset();
    return reply;
}

std::string Toplevel::textOfAnswer() const {
    constexpr std::size_t longestValue = 10'000;
    machine::Heap& heap = runner_->machine.heap();
    TermBank& terms = runner_->terms;
    const machine::Cell shown = runner_->machine.shown();
    std::vector<machine::Cell> variables;
    Term rest;
    try {
        rest = heap.store(heap.makeList(std::array{shown}, heap.makeList(heap.goalsWaitingFor(shown))),
                          &variables);
    } catch (const machine::Thrown&) {
        return "true, with an infinite term that cannot be written";
    }
    const Term values = terms.argument(rest, 0);
    const auto nameAt = [&](std::uint32_t i) -> const std::string& {
        return terms.symbols().name(runner_->names[i]);
    };
    std::vector<Symbol> names(variables.size());
    for (std::size_t i = 0; i < names.size(); ++i)
        names[i] = terms.symbols().intern(fmt::format("_G{}", i + 1));
    // A variable that is still open goes by the last name that it has, as in X = Y.
    for (std::uint32_t i = 0; i < terms.arity(values); ++i)
        if (const Term value = terms.argument(values, i); value.isVariable() && !nameAt(i).starts_with('_'))
            names[value.number()] = runner_->names[i];
    const auto text = [&](Term term, int priority) {
        return writeProlog(terms, runner_->machine.setup().notation, term,
                           {.priority = priority, .longest = longestValue, .names = names, .spaced = true});
    };
    std::vector<std::string> lines;
    for (std::uint32_t i = 0; i < terms.arity(values); ++i)
        if (const std::string value = text(terms.argument(values, i), 699);
            !nameAt(i).starts_with('_') && value != nameAt(i))
            lines.push_back(nameAt(i) + " = " + value);
    for (rest = terms.argument(rest, 1); terms.arity(rest) == 2; rest = terms.argument(rest, 1))
        lines.push_back(text(terms.argument(rest, 0), 999));
    return lines.empty() ? "true" : fmt::format("{}", fmt::join(lines, ",\n"));
}

} // namespace konnex
