#include "core/syntax/prolog/prolog_style.h"

#include "core/logic/term_walk.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex {

void StyleCheck::follow(Term directive) {
    TermBank& terms = *sentence_->terms;
    for (const Term goal : conjunctsOf(terms, directive)) {
        const bool spreads = terms.is(goal, "discontiguous", 1) || terms.is(goal, "multifile", 1) ||
                             terms.is(goal, "dynamic", 1);
        if (!spreads && !terms.is(goal, "style_check", 1))
            continue;
        forEachSubterm(terms, terms.argument(goal, 0), [&](Term part) {
            const auto argument = [&](std::size_t position) { return terms.argument(part, position); };
            const bool ofARule = terms.is(part, "//", 2);
            if (spreads && (ofARule || terms.is(part, "/", 2)) && argument(0).isApplication() &&
                argument(1).isSmallInteger())
                mayLieApart_.insert(terms.symbols().intern(
                    terms.name(argument(0)),
                    static_cast<std::uint32_t>(argument(1).value() + (ofARule ? 2 : 0))));
            const bool isSwitch = terms.is(part, "+", 1) || terms.is(part, "-", 1);
            if (isSwitch && terms.is(argument(0), "singleton", 0))
                checksSingletons_ = terms.is(part, "+", 1);
            if (isSwitch && terms.is(argument(0), "discontiguous", 0))
                checksContiguity_ = terms.is(part, "+", 1);
            return true;
        });
    }
}

void StyleCheck::reviewClause(Term head) {
    const TermBank& terms = *sentence_->terms;
    std::vector<std::string> names;
    Term first;
    for (const Term variable : sentence_->parser.singletons()) {
        if (const std::string& name =
                terms.symbols().name(sentence_->parser.variables().writtenName(variable));
            !name.starts_with('_')) {
            first = names.empty() ? variable : first;
            names.push_back(name);
        }
    }
    if (checksSingletons_ && !names.empty())
        sentence_->warn(first,
                        fmt::format("{} {} only once in this clause", fmt::join(names, ", "),
                                    names.size() == 1 ? "occurs" : "each occur"),
                        "If that is meant, start the name with _.");

    const Symbol predicate = terms.symbol(head);
    if (std::exchange(latest_, predicate) != predicate && !begun_.insert(predicate).second &&
        checksContiguity_ && mayLieApart_.insert(predicate).second)
        sentence_->warn(
            head, fmt::format("the clauses of {}/{} are not together", terms.name(head), terms.arity(head)),
            "All of them are used. If that is meant, declare it discontiguous.");
}

} // namespace konnex
