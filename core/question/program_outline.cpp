#include "core/question/program_outline.h"

#include "core/platform/stack.h"
#include "core/question/assemble.h"
#include "core/syntax/prolog/prolog_bodies.h"
#include "core/syntax/prolog/prolog_terms.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex {

namespace {

class Outliner {
public:
    Outliner(const Program& program, const TermBank& terms, const Notation& notation, const Source& source)
        : program_(&program), terms_(&document_.terms) {
        document_.terms = terms;
        document_.notation = notation;
        document_.sources.push_back(source);
        for (const Program::Procedure& clause : program.clauses)
            document_.declared.insert(terms.symbol(clause.head));
        document_.declared.insert(program.dynamic.begin(), program.dynamic.end());
    }

    ProgramOutline outline(Budget& budget) {
        for (const Program::Procedure& clause : program_->clauses)
            add(clause.head, clause.body, clause.names, clause.layout);
        if (!program_->queries.empty())
            add({}, program_->queries.back().body, program_->queries.back().names,
                program_->queries.back().layout);
        std::string said = note();
        return {assemble(document_, budget), std::move(said)};
    }

private:
    using Branch = std::vector<Term>;
    static constexpr std::size_t mostBranches = 8;

    void add(Term head, Term body, const std::vector<Symbol>& names, const Program::Layout& layout) {
        body = asBody(*terms_, body);
        std::vector<Branch> branches = branchesOf(body);
        splits_ = splits_ || branches.size() > 1;
        if (branches.empty()) {
            branches = {goalsIn(*terms_, body)};
            merges_ = true;
        }
        for (const Branch& branch : branches) {
            Statement& statement = document_.statements.emplace_back();
            statement.variables = names;
            statement.role = head.isNull() ? Role::Goal : Role::Assumption;
            statement.place = {layout.whole.end == 0 ? 1U : 0U, layout.whole.start};
            if (!head.isNull())
                statement.literals.push_back({{head, Side::Conclusion}});
            for (const Term goal : branch)
                if (!terms_->is(goal, "true", 0))
                    statement.literals.push_back({{conditionFor(goal, statement), Side::Condition}});
        }
    }

    /// None if they are too many.
    std::vector<Branch> branchesOf(Term body) {
        if (isStackLow())
            return onAFreshStack([&] { return branchesOf(body); });
        constexpr std::uint32_t largestSplit = 1000; // It bounds the recursion.
        if (!isConnective(*terms_, body))
            return {{body}};
        if (terms_->size(body) > largestSplit)
            return goalsIn(*terms_, body) == conjunctsOf(*terms_, body)
                       ? std::vector<Branch>{goalsIn(*terms_, body)}
                       : std::vector<Branch>();
        std::vector<Branch> left = branchesOf(terms_->argument(body, 0));
        const std::vector<Branch> right = branchesOf(terms_->argument(body, 1));
        const bool isChoice = terms_->is(body, ";", 2);
        if (left.empty() || right.empty() ||
            (isChoice ? left.size() + right.size() : left.size() * right.size()) > mostBranches)
            return {};
        if (isChoice) {
            left.insert(left.end(), right.begin(), right.end());
            return left;
        }
        commits_ = commits_ || !terms_->is(body, ",", 2);
        std::vector<Branch> both;
        for (const Branch& first : left)
            for (const Branch& second : right)
                std::ranges::copy(second, std::back_inserter(both.emplace_back(first)));
        return both;
    }

    Term conditionFor(Term goal, Statement& statement) {
        if ((terms_->is(goal, "phrase", 2) || terms_->is(goal, "phrase", 3)) &&
            terms_->argument(goal, 0).isApplication()) {
            std::vector<Term> arguments(terms_->arguments(terms_->argument(goal, 0)).begin(),
                                        terms_->arguments(terms_->argument(goal, 0)).end());
            arguments.insert(arguments.end(),
                             {terms_->argument(goal, 1),
                              terms_->arity(goal) == 3 ? terms_->argument(goal, 2) : terms_->make("[]")});
            if (const Symbol rule = terms_->symbols().intern(terms_->name(terms_->argument(goal, 0)),
                                                             static_cast<std::uint32_t>(arguments.size()));
                document_.declared.contains(rule))
                return terms_->make(rule, arguments);
        }
        if (!goal.isApplication())
            goal = terms_->make("call", {goal});
        if (!document_.declared.contains(terms_->symbol(goal)) &&
            primitives_.insert(terms_->symbol(goal)).second)
            document_.unsolved.emplace_back(terms_->symbol(goal), statement.place);
        return goal;
    }

    [[nodiscard]] bool calls(std::initializer_list<std::string_view> names) const {
        return std::ranges::any_of(primitives_, [&](Symbol own) {
            return std::ranges::count(names, terms_->symbols().name(own)) > 0;
        });
    }

    [[nodiscard]] std::string note() const {
        std::vector<std::string_view> omitted{"the order of the clauses"};
        if (calls({"!"}) || commits_)
            omitted.emplace_back(calls({"!"}) ? "what a cut prunes" : "what an if-then-else prunes");
        if (calls({"\\+", "not", "call", "findall", "bagof", "setof", "forall", "once", "ignore", "catch",
                   "maplist", "foldl", "aggregate_all", "freeze", "when"}))
            omitted.emplace_back("the calls that a built-in makes");
        if (calls({"assert", "asserta", "assertz", "retract", "retractall"}) ||
            !program_->directives.empty() || !program_->earlier.empty())
            omitted.emplace_back("what a run adds or retracts");
        omitted.emplace_back("what the built-ins do");
        const std::string_view last = omitted.back();
        omitted.pop_back();
        return fmt::format(
            "This graph shows which calls match which clauses, with built-ins as primitives.{}{} It leaves "
            "out {} and {}, so only Prolog's own order can run the program.",
            splits_ ? " Each branch of a body is drawn as a clause." : "",
            merges_ ? " A body with many branches is drawn as all its goals." : "", fmt::join(omitted, ", "),
            last);
    }

    const Program* program_;
    Document document_;
    TermBank* terms_;
    absl::flat_hash_set<Symbol> primitives_;
    bool splits_ = false, merges_ = false, commits_ = false;
};

} // namespace

ProgramOutline outlineOf(const Program& program, const TermBank& terms, const Notation& notation,
                         const Source& source, Budget& budget) {
    return Outliner(program, terms, notation, source).outline(budget);
}

} // namespace konnex
