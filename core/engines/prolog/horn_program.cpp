#include "core/engines/prolog/horn_program.h"

#include "core/logic/call_graph.h"
#include "core/logic/term_walk.h"
#include "core/syntax/lexing.h"

namespace konnex::machine {
namespace {

class Translator {
public:
    explicit Translator(Problem& problem)
        : problem_(&problem), terms_(&problem.terms), calls_(problem.terms, problem.clauses) {
        for (const InputClause& input : problem.clauses)
            if (input.clause->fromGoal && !input.clause->isDenial())
                assumedByGoal_.insert(terms_->symbol(input.clause->literals.front().atom));
        witnesses_ = terms_->make("[]");
        for (const auto& [symbol, witness] : problem.witnesses) {
            const std::vector<Term> blanks(terms_->symbols().arity(symbol), Term::smallInteger(0));
            witnesses_ = terms_->make("[|]", {terms_->make(symbol, blanks), witnesses_});
        }
    }

    Program translate() && {
        program_.isProlog = false;
        for (const InputClause& input : problem_->clauses)
            add(*input.clause);
        if (program_.losesAnswers)
            for (Program::Query& query : program_.queries)
                query.answer = {};
        std::ranges::stable_sort(program_.queries, {},
                                 [](const Program::Query& query) { return !query.fromGoal; });
        return std::move(program_);
    }

private:
    void add(const Clause& clause) {
        Term body = terms_->make("true");
        for (AtomPosition i = clause.size(); i-- > clause.conclusions;)
            body = terms_->make(",", {goalOf(clause.literals[i].atom), body});
        program_.losesAnswers = program_.losesAnswers || (!clause.isDenial() && bindsTheAnswer(clause));
        // The machine keeps no proof, so any query may have used what the goal assumes.
        if (clause.isDenial())
            program_.queries.push_back({body, clause.names,
                                        clause.answers.empty() ? Term{} : clause.answers.front(),
                                        clause.fromGoal || !assumedByGoal_.empty()});
        else
            program_.clauses.push_back({asOrdinaryAtom(*terms_, clause.literals.front().atom), body,
                                        "clause " + std::to_string(numberOf(clause.id))});
    }

    [[nodiscard]] bool bindsTheAnswer(const Clause& clause) const {
        if (clause.answers.empty())
            return false;
        const std::vector<Term> asked = variablesOf(*terms_, clause.answers.front());
        const auto mentionsOne = [&](const Literal& literal) {
            const std::vector<Term> own = variablesOf(*terms_, literal.atom);
            return std::ranges::find_first_of(own, asked) != own.end();
        };
        return std::ranges::any_of(clause.literals, mentionsOne);
    }

    [[nodiscard]] bool is(Primitive primitive, Term atom) const {
        return atom.isApplication() && problem_->isPrimitive(atom) && primitiveOf(*terms_, atom) == primitive;
    }

    /// Whether a call can reach a clause of the goal, which the search for a negation must not use.
    [[nodiscard]] bool dependsOnGoal(Symbol predicate) const {
        const auto isAssumed = [&](Symbol called) { return assumedByGoal_.contains(called); };
        return !assumedByGoal_.empty() &&
               (isAssumed(predicate) || std::ranges::any_of(calls_.reachableFrom(predicate), isAssumed));
    }

    Term goalOf(Term condition) {
        std::size_t negations = 0;
        Term atom = condition;
        for (; is(Primitive::Not, atom); ++negations)
            atom = terms_->argument(atom, 0);
        const bool comparesNames = negations > 0 || is(Primitive::Diff, atom);
        if (comparesNames && (problem_->equatesAnything || !problem_->equatedHeads.empty()))
            return terms_->make("throw", {terms_->make("unready")});
        if (!atom.isApplication() || (negations > 0 && dependsOnGoal(terms_->symbol(atom)))) {
            atom = terms_->make("throw", {terms_->make("floundered")});
        } else if (!problem_->isPrimitive(atom)) {
            atom = asOrdinaryAtom(*terms_, atom);
            program_.dynamic.push_back(terms_->symbol(atom));
        } else if (is(Primitive::Diff, atom)) {
            atom = terms_->make("$diff", {terms_->argument(atom, 0), terms_->argument(atom, 1)});
        } else {
            atom = terms_->make("$primitive", {atom});
        }
        for (; negations > 0; --negations)
            atom = terms_->make("$not", {atom});
        return comparesNames && !problem_->witnesses.empty()
                   ? terms_->make(",", {terms_->make("$without", {condition, witnesses_}), atom})
                   : atom;
    }

    const Problem* problem_;
    TermBank* terms_;
    CallGraph calls_;
    absl::flat_hash_set<Symbol> assumedByGoal_;
    /// A list with one term for each Skolem symbol.
    Term witnesses_;
    Program program_;
};

} // namespace

Program programOf(Problem& problem) {
    return Translator(problem).translate();
}

} // namespace konnex::machine
