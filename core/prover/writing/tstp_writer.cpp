// The statuses are those of the SZS ontology (Sutcliffe, 2008). A formula follows from its parents (thm), or
// its negation does (cth), or it is satisfiable exactly when they are (esa).

#include "core/prover/writing/tstp_writer.h"

#include "core/logic/cases.h"
#include "core/logic/rule_words.h"
#include "core/logic/term_walk.h"
#include "core/proof/ancestry.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/formula_writer.h"

#include <fmt/ranges.h>

namespace konnex {
namespace {

class TstpWriter {
public:
    TstpWriter(const TermWriter& writer, const Problem& problem, const ClausePtr& clause)
        : writer_(&writer), problem_(&problem), steps_(derivationOf(clause)) {
        for (const InputClause& input : problem.clauses)
            if (input.form)
                clausesOf_[input.form.get()].push_back(input.clause.get());
        // The leaves are named first, so that only a name that the input has twice is changed.
        for (const ClausePtr& step : steps_) {
            const InputClause* input = problem.input(step->id);
            for (const Sentence& sentence :
                 input != nullptr ? sentencesOf(*input) : std::span<const Sentence>{})
                if (!leaves_.contains(&sentence))
                    leaves_[&sentence] = newName(sentence.label);
        }
    }

    std::string write() {
        for (const ClausePtr& step : steps_)
            names_[step->id] =
                step->from.rule == Rule::Input ? addInput(*problem_->input(step->id)) : addDerived(*step);
        return std::move(text_);
    }

private:
    static std::span<const Sentence> sentencesOf(const InputClause& input) {
        return input.form ? std::span(input.form->sentences)
                          : std::span(input.written, input.written != nullptr ? 1 : 0);
    }

    std::string newName(const std::string& wanted) {
        std::string name = wanted;
        for (int suffix = 2; !taken_.insert(name).second; ++suffix)
            name = fmt::format("{}_{}", wanted, suffix);
        return spelt(name);
    }

    std::string add(std::string_view language, std::string name, std::string_view role,
                    const std::string& formula, const std::string& source) {
        text_ += fmt::format("{}({}, {}, {}, {}).\n", language, name, role, formula, source);
        return name;
    }

    std::string addClause(const Clause& clause, const std::string& source) {
        return add("cnf", newName(fmt::format("c{}", numberOf(clause.id))), "plain",
                   writeDisjunction(*writer_, clause), source);
    }

    static std::string inference(std::string_view rule, std::string_view status,
                                 const std::vector<std::string>& parents) {
        return fmt::format("inference({}, [status({})], [{}])", rule, status, fmt::join(parents, ", "));
    }

    std::string addLeaf(const Sentence& sentence) {
        Clause clause;
        clause.literals.assign(sentence.literals.begin(), sentence.literals.end());
        clause.names = sentence.variables;
        return add(sentence.formula ? "fof" : "cnf", leaves_.at(&sentence),
                   sentence.role.empty() ? "negated_conjecture" : sentence.role,
                   sentence.formula ? writeFormula(*writer_, *sentence.formula, sentence.variables)
                                    : writeDisjunction(*writer_, clause),
                   sentence.isOfSorts
                       ? "introduced(assumption, [theory(sorts)], [])"
                       : fmt::format("file({}, {})",
                                     inQuotes(problem_->question->files.at(sentence.file), '\''),
                                     spelt(sentence.label)));
    }

    [[nodiscard]] std::string spelt(const std::string& label) const {
        return !label.empty() && label.find_first_not_of("0123456789") == std::string::npos
                   ? label
                   : writer_->name(label);
    }

    [[nodiscard]] std::string closureOf(const Clause& clause) const {
        std::set<Term> variables;
        for (const Literal& literal : clause.literals)
            for (const Term variable : variablesOf(problem_->terms, literal.atom))
                variables.insert(variable);
        std::vector<std::string> names;
        names.reserve(variables.size());
        for (const Term variable : variables)
            names.push_back(writer_->write(variable, clause.names));
        return fmt::format("{}({})", names.empty() ? "" : fmt::format("![{}]: ", fmt::join(names, ",")),
                           writeDisjunction(*writer_, clause));
    }

    /// Returns the name of a formula that each of the clauses follows from. Only all the clauses together are
    /// equisatisfiable with a formula that has been given new symbols.
    std::string addFormula(const ClausalForm& form, ClauseId first) {
        std::vector<std::string> parents;
        parents.reserve(form.sentences.size());
        for (const Sentence& sentence : form.sentences)
            parents.push_back(addLeaf(sentence));
        if (form.isConjecture)
            parents = {add("fof", newName("negated_conjecture"), "negated_conjecture",
                           "~(" + writeFormula(*writer_, form) + ")",
                           inference("negate_conjecture", "cth", parents))};
        if (form.witnesses.empty() && form.definitions.empty())
            return parents.front();
        std::vector<std::string> clauses;
        for (const Clause* clause : clausesOf_.at(&form))
            clauses.push_back("(" + closureOf(*clause) + ")");
        return add("fof", newName(fmt::format("f{}", numberOf(first))), "plain",
                   fmt::format("{}", fmt::join(clauses, " & ")), inference("skolemisation", "esa", parents));
    }

    std::string addInput(const InputClause& input) {
        if (input.written != nullptr)
            return addLeaf(*input.written);
        if (!input.form)
            return addClause(*input.clause, fmt::format("introduced(tautology, [theory({})], [])",
                                                        input.isBuiltIn ? "equality" : "distinctness"));
        if (!formulas_.contains(input.form.get()))
            formulas_[input.form.get()] = addFormula(*input.form, input.clause->id);
        return addClause(*input.clause, inference("clausal_form", "thm", {formulas_.at(input.form.get())}));
    }

    const std::string& definitionOfCase(const Derivation& from) {
        std::string& name = definitions_[from.fact];
        if (!name.empty())
            return name;
        Clause component;
        for (const Literal& literal : componentAt(problem_->terms, from.parents[0]->literals, from.atoms[0]))
            component.literals.push_back(literal);
        component.names = from.parents[0]->names;
        if (component.size() == 1 && problem_->terms.isGround(component.literals[0].atom))
            component.literals[0].side = Side::Conclusion;
        const std::string atom = writer_->write(from.fact);
        return name = add("fof", newName(fmt::format("d{}", definitions_.size())), "definition",
                          fmt::format("{} <=> ({})", atom, closureOf(component)),
                          fmt::format("introduced(definition, [new_symbols(definition, [{}])], [])", atom));
    }

    std::string addDerived(const Clause& clause) {
        if (clause.from.rule == Rule::Abbreviation) {
            const Term name = problem_->terms.side(clause.from.fact, false);
            return add("cnf", newName(fmt::format("c{}", numberOf(clause.id))), "definition",
                       writeDisjunction(*writer_, clause),
                       fmt::format("introduced(definition, [new_symbols(definition, [{}])], [])",
                                   writer_->name(problem_->terms.name(name))));
        }
        std::vector<std::string> parents;
        if (clause.from.rule == Rule::Split || clause.from.rule == Rule::Case)
            parents.push_back(definitionOfCase(clause.from));
        for (const ClausePtr& parent : clause.from.parents)
            if (parent)
                parents.push_back(names_.at(parent->id));
        return addClause(clause, inference(wordsFor(clause.from.rule).formal, "thm", parents));
    }

    const TermWriter* writer_;
    const Problem* problem_;
    std::vector<ClausePtr> steps_;
    absl::flat_hash_map<const ClausalForm*, std::vector<const Clause*>> clausesOf_;
    absl::flat_hash_set<std::string> taken_;
    absl::flat_hash_map<const Sentence*, std::string> leaves_;
    absl::flat_hash_map<const ClausalForm*, std::string> formulas_;
    absl::flat_hash_map<ClauseId, std::string> names_;
    absl::flat_hash_map<Term, std::string> definitions_;
    std::string text_;
};

} // namespace

std::string writeTstp(const TermWriter& writer, const Problem& problem, const ClausePtr& clause) {
    return TstpWriter(writer, problem, clause).write();
}

} // namespace konnex
