#include "core/syntax/prolog/prolog_conditions.h"

#include "core/platform/stack.h"
#include "core/syntax/prolog/prolog_flags.h"
#include "core/syntax/prolog/prolog_libraries.h"
#include "core/syntax/prolog/prolog_writer.h"

namespace konnex {

bool ConditionalParts::follow(Term directive) {
    const TermBank& terms = *sentence_->terms;
    const auto choose = [&] {
        open_.back().state = State::Over; // It stays so if the condition is refused.
        open_.back().state = terms.arity(directive) == 0 || holds(terms.argument(directive, 0))
                                 ? State::Taken
                                 : State::Waiting;
    };
    if (terms.is(directive, "if", 1)) {
        const bool isInside = isLeftOut();
        open_.push_back({State::Over, sentence_->placeOf()});
        if (!isInside)
            choose();
    } else if (terms.is(directive, "elif", 1) || terms.is(directive, "else", 0) ||
               terms.is(directive, "endif", 0)) {
        if (open_.empty())
            sentence_->refuse(directive, "there is no :- if before this");
        if (terms.is(directive, "endif", 0))
            open_.pop_back();
        else if (open_.back().state == State::Waiting)
            choose();
        else
            open_.back().state = State::Over;
    } else if (!isLeftOut() &&
               (terms.is(directive, "begin_tests", 1) || terms.is(directive, "begin_tests", 2))) {
        inTests_ = true;
        sentence_->warn(directive, "these unit tests are left out, because Konnex does not have plunit");
    } else if (inTests_ && terms.is(directive, "end_tests", 1)) {
        inTests_ = false;
    } else {
        return false;
    }
    return true;
}

void ConditionalParts::finish() const {
    if (!open_.empty())
        sentence_->document->report(Severity::Error, open_.back().place, "this :- if is never closed",
                                    "Add :- endif.");
}

// No program runs while a file is read, so only what needs no run can be decided.
bool ConditionalParts::holds(Term condition) const {
    if (isStackLow())
        return onAFreshStack([&] { return holds(condition); });
    const TermBank& terms = *sentence_->terms;
    const auto part = [&](std::size_t position) { return terms.argument(condition, position); };
    if (terms.is(condition, "true", 0) || terms.is(condition, "fail", 0) || terms.is(condition, "false", 0))
        return terms.is(condition, "true", 0);
    if (terms.is(condition, "\\+", 1) || terms.is(condition, "not", 1))
        return !holds(part(0));
    if (terms.is(condition, "catch", 3))
        return holds(part(0));
    if (terms.is(condition, ",", 2))
        return std::ranges::all_of(conjunctsOf(terms, condition),
                                   [&](Term conjunct) { return holds(conjunct); });
    if (terms.is(condition, ";", 2) && terms.size(condition) < deepestNesting)
        return holds(part(0)) || holds(part(1));
    if (const std::optional<bool> known =
            terms.isGround(condition) ? holdsOfTheSystem(condition) : std::nullopt)
        return *known;
    sentence_->refuse(condition, "this condition cannot be decided while the file is read",
                      "Konnex decides true, fail, current_prolog_flag, exists_source, current_predicate of "
                      "the file's own predicates, and its facts, all with no variables.");
}

std::optional<bool> ConditionalParts::holdsOfTheSystem(Term condition) const {
    const TermBank& terms = *sentence_->terms;
    const Program& program = sentence_->document->program;
    const auto text = [&](Term term) {
        return writeProlog(terms, sentence_->document->notation, term, {.longest = 200});
    };
    const Term first = terms.arity(condition) > 0 ? terms.argument(condition, 0) : Term{};
    if (terms.is(condition, "exists_source", 1) && terms.is(first, "library", 1))
        return !whyRefused(text(terms.argument(first, 0)));
    if (terms.is(condition, "current_prolog_flag", 2))
        for (const PrologFlag& flag : prologFlags())
            if (flag.name == text(first) && flag.setting == PrologFlag::Setting::Fixed)
                return flag.value == text(terms.argument(condition, 1));
    if (terms.is(condition, "current_predicate", 1) && terms.is(first, "/", 2) &&
        terms.argument(first, 1).isSmallInteger())
        for (const Program::Procedure& clause : program.clauses)
            if (terms.is(clause.head, text(terms.argument(first, 0)),
                         static_cast<std::uint32_t>(terms.argument(first, 1).value())))
                return true;
    // A directive may have changed the facts.
    std::optional<bool> isAFact;
    for (const Program::Procedure& clause :
         program.directives.empty() ? std::span(program.clauses) : std::span<const Program::Procedure>()) {
        if (terms.head(clause.head) != terms.head(condition))
            continue;
        if (!terms.is(clause.body, "true", 0) || !terms.isGround(clause.head))
            return std::nullopt;
        isAFact = isAFact.value_or(false) || clause.head == condition;
    }
    return isAFact;
}

} // namespace konnex
