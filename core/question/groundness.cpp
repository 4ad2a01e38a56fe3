// Mode inference by abstract interpretation (Debray and Warren, "Automatic mode inference for logic
// programs", 1988). For each way in which a predicate is called, it guesses that every argument is
// variable-free afterwards, and weakens the guess until each procedure, run from left to right, bears it out.

#include "core/question/groundness.h"

#include "core/logic/term_walk.h"

#include <map>

namespace konnex {
namespace {

/// For each argument, whether it is sure to be variable-free.
using Pattern = std::vector<bool>;

class GroundnessAnalysis {
public:
    GroundnessAnalysis(const TermBank& terms, std::span<const Statement> statements) : terms_(&terms) {
        for (const Statement& statement : statements) {
            const bool hasHead =
                !statement.literals.empty() && statement.literals[0].literal.side == Side::Conclusion;
            (hasHead ? procedures_[terms.symbol(statement.literals[0].literal.atom)] : goals_)
                .push_back(&statement);
        }
    }

    EarlyCalls run() {
        while (std::exchange(changed_, false)) {
            for (const Statement* goal : goals_)
                runBody(*goal, {});
            for (auto& [call, exit] : exits_)
                weaken(call.first, call.second, exit);
        }
        return std::move(early_);
    }

private:
    using Variables = absl::flat_hash_set<Term>;

    [[nodiscard]] bool isKnown(Term term, const Variables& known) const {
        return terms_->isGround(term) || std::ranges::all_of(variablesOf(*terms_, term), [&](Term variable) {
                   return known.contains(variable);
               });
    }

    [[nodiscard]] Pattern patternOf(Term atom, const Variables& known) const {
        Pattern pattern;
        for (const Term argument : terms_->arguments(atom))
            pattern.push_back(isKnown(argument, known));
        return pattern;
    }

    void learn(Term atom, const Pattern& pattern, Variables& known) const {
        for (std::size_t i = 0; i < pattern.size(); ++i)
            if (const Term argument = terms_->argument(atom, i); pattern[i] && !terms_->isGround(argument))
                for (const Term variable : variablesOf(*terms_, argument))
                    known.insert(variable);
    }

    void weaken(Symbol predicate, const Pattern& entry, Pattern& exit) {
        for (const Statement* procedure : procedures_[predicate]) {
            const Term head = procedure->literals[0].literal.atom;
            Variables known;
            learn(head, entry, known);
            const Pattern own = patternOf(head, runBody(*procedure, std::move(known)));
            for (std::size_t i = 0; i < own.size(); ++i) {
                changed_ = changed_ || (exit[i] && !own[i]);
                exit[i] = exit[i] && own[i];
            }
        }
    }

    Pattern exitOf(Term call, Pattern entry) {
        if (terms_->isEquation(call))
            return Pattern(2, entry[0] || entry[1]);
        if (terms_->is(call, "Diff", 2))
            return entry;
        const auto [known, added] = exits_.try_emplace({terms_->symbol(call), entry}, entry.size(), true);
        changed_ = changed_ || added;
        return known->second; // Arithmetic has no procedures, and rightly keeps the first guess.
    }

    Variables runBody(const Statement& statement, Variables known) {
        for (const WrittenLiteral& written : statement.literals) {
            if (written.literal.side == Side::Conclusion)
                continue;
            const Term call = withoutNegations(*terms_, written.literal.atom);
            const Pattern entry = patternOf(call, known);
            if (const auto primitive = primitiveNamedBy(*terms_, call);
                primitive >= Primitive::Less && primitive <= Primitive::Is)
                early_.arithmetic =
                    early_.arithmetic || !entry[1] || (!entry[0] && primitive != Primitive::Is);
            const Pattern exit = exitOf(call, entry);
            if (call == written.literal.atom)
                learn(call, exit, known);
            else if (!isKnown(call, known))
                early_.negated.insert(terms_->symbol(call));
        }
        return known;
    }

    const TermBank* terms_;
    std::map<Symbol, std::vector<const Statement*>> procedures_;
    std::vector<const Statement*> goals_;
    std::map<std::pair<Symbol, Pattern>, Pattern> exits_;
    EarlyCalls early_;
    bool changed_ = true;
};

} // namespace

EarlyCalls earlyCallsIn(const TermBank& terms, std::span<const Statement> statements) {
    return GroundnessAnalysis(terms, statements).run();
}

} // namespace konnex
