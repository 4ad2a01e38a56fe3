#include "core/syntax/prolog/prolog_directives.h"

#include "core/syntax/prolog/prolog_flags.h"
#include "core/syntax/prolog/prolog_libraries.h"
#include "core/syntax/prolog/prolog_logic.h"
#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/prolog/prolog_reserved.h"
#include "core/syntax/prolog/prolog_writer.h"

#include <fmt/format.h>

namespace konnex {

namespace {

/// The items of a list or of a chain of commas.
std::vector<Term> itemsIn(const TermBank& terms, Term items) {
    std::vector<Term> found;
    for (; terms.is(items, "[|]", 2); items = terms.argument(items, 1))
        found.push_back(terms.argument(items, 0));
    return terms.is(items, "[]", 0) ? found : conjunctsOf(terms, items);
}

bool isNamed(const TermBank& terms, Term goal, std::uint32_t arity,
             std::initializer_list<std::string_view> names) {
    return std::ranges::any_of(names, [&](std::string_view name) { return terms.is(goal, name, arity); });
}

bool loadsFiles(const TermBank& terms, Term goal) {
    return isNamed(terms, goal, 1,
                   {"use_module", "ensure_loaded", "consult", "reconsult", "include", "autoload"}) ||
           isNamed(terms, goal, 2, {"use_module", "autoload", "[|]"});
}

} // namespace

void PrologDirectives::take(Term body) {
    body = unqualified(body);
    if (terms_->is(body, "initialization", 1) || terms_->is(body, "initialization", 2))
        return initialise(body);
    if (takeIfDeclarations(body))
        return;
    // What bears on the rest of the text cannot wait for the run.
    for (const Term goal : conjunctsOf(*terms_, body)) {
        if (isDeclaration(goal) && terms_->isGround(goal))
            declare(goal);
        if (terms_->is(goal, "set_prolog_flag", 2) && isAtom(terms_->argument(goal, 0)) &&
            isAtom(terms_->argument(goal, 1)))
            setQuotes(sentence_->document->notation, terms_->name(terms_->argument(goal, 0)),
                      terms_->name(terms_->argument(goal, 1)));
    }
    program_->directives.push_back(directiveFor(body));
}

bool PrologDirectives::takeIfDeclarations(Term body) {
    const std::vector<Term> goals = conjunctsOf(*terms_, body);
    if (!std::ranges::all_of(goals, [&](Term goal) { return isDeclaration(goal); }))
        return false;
    for (const Term goal : goals)
        declare(goal);
    return true;
}

void PrologDirectives::finish() {
    for (Program::Directive& directive : initialisations_) {
        directive.clausesBefore = program_->clauses.size();
        program_->directives.push_back(directive);
    }
    if (main_ && program_->queries.empty()) {
        program_->queries.push_back(std::move(main_->first));
        sentence_->document->statements.push_back(std::move(main_->second));
    } else if (main_) {
        sentence_->document->report(Severity::Warning, main_->second.place,
                                    "this goal is not run, because the file has a query");
    }
}

Term PrologDirectives::unqualified(Term term) const {
    while (terms_->is(term, ":", 2) &&
           (terms_->argument(term, 0) == module_ || terms_->is(terms_->argument(term, 0), "user", 0)))
        term = terms_->argument(term, 1);
    return term;
}

void PrologDirectives::initialise(Term directive) {
    const Term goal = terms_->argument(directive, 0);
    const Term when =
        terms_->arity(directive) == 2 ? terms_->argument(directive, 1) : terms_->make("after_load");
    if (terms_->is(when, "now", 0)) {
        take(goal);
    } else if (terms_->is(when, "after_load", 0)) {
        initialisations_.push_back(directiveFor(goal));
    } else if (terms_->is(when, "main", 0)) {
        Statement statement = statementOf(*sentence_, {}, goal);
        main_ = {{goal, statement.variables}, statement};
    } else {
        sentence_->refuse(when, "initialization takes now, after_load or main");
    }
}

Program::Directive PrologDirectives::directiveFor(Term goal) {
    Statement statement = statementOf(*sentence_, {}, goal);
    // A flag that has been honoured in the reading leaves the program as pure as it is.
    if (!terms_->is(goal, "set_prolog_flag", 2) ||
        !isNamed(*terms_, terms_->argument(goal, 0), 0, {"double_quotes", "back_quotes"}))
        sentence_->document->directives.push_back(std::move(statement));
    return {goal, sentence_->line(), program_->clauses.size()};
}

bool PrologDirectives::isDeclaration(Term goal) const {
    return isNamed(*terms_, goal, 1,
                   {"dynamic", "table", "discontiguous", "multifile", "mode", "meta_predicate", "public",
                    "style_check", "license", "encoding"}) ||
           terms_->is(goal, "op", 3) || terms_->is(goal, "module", 2) || loadsFiles(*terms_, goal);
}

void PrologDirectives::declare(Term goal) {
    const Term first = terms_->argument(goal, 0);
    if (isNamed(*terms_, goal, 1, {"dynamic", "table", "discontiguous", "multifile"})) {
        for (const Term indicator : itemsIn(*terms_, first))
            declarePredicate(terms_->name(goal), predicateNamedBy(indicator, goal));
    } else if (terms_->is(goal, "mode", 1)) {
        for (const Term pattern : itemsIn(*terms_, first))
            declareMode(pattern);
    } else if (terms_->is(goal, "op", 3)) {
        declareOperators(goal);
    } else if (terms_->is(goal, "module", 2)) {
        declareModule(goal);
    } else if (loadsFiles(*terms_, goal)) {
        for (const Term file : itemsIn(*terms_, terms_->is(goal, "[|]", 2) ? goal : first))
            load(file);
    } else if (terms_->is(goal, "encoding", 1) && !isNamed(*terms_, first, 0, {"utf8", "ascii", "text"}) &&
               !sentence_->document->sources[sentence_->source].firstGuess() &&
               std::ranges::any_of(sentence_->document->sources[sentence_->source].text(),
                                   [](char byte) { return (byte & 0x80) != 0; })) {
        sentence_->warn(first, "the file is valid UTF-8, and is read as that");
    }
}

void PrologDirectives::declareModule(Term goal) {
    module_ = terms_->argument(goal, 0);
    for (const Term exported : itemsIn(*terms_, terms_->argument(goal, 1)))
        if (terms_->is(exported, "op", 3))
            declareOperators(exported);
}

void PrologDirectives::load(Term file) {
    const auto text = [&](Term term) {
        return writeProlog(*terms_, sentence_->document->notation, term, {.quoted = false, .longest = 200});
    };
    if (!terms_->is(file, "library", 1))
        return sentence_->warn(
            file, fmt::format("{} is not loaded, because a program cannot reach files", text(file)),
            "Paste its clauses into this file.");
    const std::string& library = program_->libraries.emplace_back(text(terms_->argument(file, 0)));
    declareOperatorsOf(library, sentence_->document->notation);
    if (const std::optional<std::string> why = whyRefused(library))
        sentence_->warn(file, *why, "What does not call it still runs.");
}

Symbol PrologDirectives::predicateNamedBy(Term indicator, Term goal) const {
    if (terms_->is(indicator, ":", 2) && terms_->is(goal, "multifile", 1))
        indicator = terms_->argument(indicator, 1);
    indicator = unqualified(indicator);
    const bool ofGrammar = terms_->is(indicator, "//", 2);
    const bool isPair = ofGrammar || terms_->is(indicator, "/", 2);
    if (terms_->is(indicator, "as", 2))
        sentence_->refuse(goal, "Konnex has no options for " + terms_->name(goal),
                          "Leave out what starts with as.");
    if (!isPair && terms_->is(goal, "table", 1) && terms_->arity(indicator) > 0)
        sentence_->refuse(indicator, "this is a moded table, which Konnex does not have",
                          "Table NAME/ARITY, and choose among the answers with aggregate_all.");
    const Term arity = isPair ? terms_->argument(indicator, 1) : Term{};
    if (!isPair || !isAtom(terms_->argument(indicator, 0)) || !arity.isSmallInteger() || arity.value() < 0 ||
        arity.value() > 1024)
        sentence_->refuse(goal, "expected NAME/ARITY after " + terms_->name(goal));
    return terms_->symbols().intern(terms_->name(terms_->argument(indicator, 0)),
                                    static_cast<std::uint32_t>(arity.value() + (ofGrammar ? 2 : 0)));
}

void PrologDirectives::declarePredicate(const std::string& kind, Symbol predicate) {
    Document& document = *sentence_->document;
    const Term head =
        terms_->make(predicate, std::vector(terms_->symbols().arity(predicate), Term::variable(0)));
    if (isFixed(*terms_, head))
        sentence_->refuse({}, "a built-in predicate cannot be given clauses");
    if (kind == "table") {
        if (program_->tabled.empty())
            document.settings.push_back({"lemmas", "on", sentence_->placeOf()});
        program_->tabled.push_back(predicate);
        return;
    }
    // This clause is impure, which keeps the program out of the graph.
    if (isTakenByLogic(*terms_, head))
        document.statements.push_back(statementOf(*sentence_, head, terms_->make("true")));
    // Any of these makes it fail where it has no clause, instead of being unknown.
    document.declared.insert(predicate);
    (kind == "dynamic" ? program_->dynamic : program_->declared).push_back(predicate);
}

void PrologDirectives::declareMode(Term pattern) {
    if (terms_->arity(pattern) == 0)
        sentence_->refuse(pattern, "expected a mode such as append(+,+,-)");
    std::vector<bool>& inputs = sentence_->document->modes[terms_->symbol(pattern)] = {};
    for (const Term mode : terms_->arguments(pattern))
        inputs.push_back(isNamed(*terms_, mode, 0, {"+", "in"}));
}

void PrologDirectives::declareOperators(Term goal) {
    const Term priority = terms_->argument(goal, 0);
    const Term type = terms_->argument(goal, 1);
    for (Term name : itemsIn(*terms_, terms_->argument(goal, 2))) {
        name = unqualified(name);
        if (!priority.isSmallInteger() || !isAtom(type) || !isAtom(name) ||
            !declareOperator(sentence_->document->notation, priority.value(), terms_->name(type),
                             terms_->name(name)))
            sentence_->refuse(goal, "op takes a priority up to 1200, a type such as xfx, and a name");
    }
}

} // namespace konnex
