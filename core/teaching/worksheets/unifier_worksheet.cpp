#include "core/logic/term_walk.h"
#include "core/logic/unifier.h"
#include "core/prover/writing/unification_story.h"
#include "core/teaching/worksheets/kinds.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/strip.h>

namespace konnex {
namespace {

/// The atoms of a problem, in which a name is one variable throughout. They are all to become the same,
/// unless they are equations, whose sides are.
class AtomsToUnify {
public:
    explicit AtomsToUnify(RecordedSearch& search) : terms_(&search.terms()) {
        for (const Sentence& sentence : search.problem().question->clauses)
            for (const Literal& literal : sentence.literals)
                add(literal.atom, sentence);
        for (const std::shared_ptr<const ClausalForm>& form : search.problem().question->formulas)
            for (const Sentence& sentence : form->sentences)
                forEachAtom(*sentence.formula, true, false,
                            [&](const Formula& atom, bool, bool) { add(atom.atom, sentence); });
        areEquations = std::ranges::all_of(atoms, [&](Term atom) { return terms_->isEquation(atom); });
        std::vector<Term> lefts;
        std::vector<Term> rights;
        for (std::size_t i = areEquations ? 0 : 1; i < atoms.size(); ++i) {
            lefts.push_back(areEquations ? terms_->arguments(atoms[i])[0] : atoms[i - 1]);
            rights.push_back(areEquations ? terms_->arguments(atoms[i])[1] : atoms[i]);
        }
        hasAPair = !lefts.empty();
        first = lefts.size() == 1 ? lefts.front() : terms_->tuple(lefts);
        second = rights.size() == 1 ? rights.front() : terms_->tuple(rights);
    }

    [[nodiscard]] UnificationStory story(const TermWriter& writer) const {
        Clause both;
        both.literals = {{first}, {second}};
        both.names = names;
        return tellUnification(*terms_, writer, both, 0, both, 1);
    }

    std::vector<Term> atoms;
    std::vector<Symbol> names;
    Term first, second;
    bool areEquations = false, hasAPair = false;

private:
    void add(Term atom, const Sentence& sentence) {
        atoms.push_back(substitute(*terms_, atom, [&](Term variable) {
            const Symbol name = sentence.variables[variable.number()];
            const auto number = static_cast<std::uint32_t>(std::ranges::find(names, name) - names.begin());
            if (number == names.size())
                names.push_back(name);
            return Term::variable(number);
        }));
    }

    TermBank* terms_;
};

bool saysThereIsNone(const std::string& line) {
    constexpr auto ways =
        std::to_array<std::string_view>({"none", "no", "fail", "fails", "failure", "⊥", "no unifier",
                                         "no mgu", "not unifiable", "impossible"});
    // A reason may follow.
    std::string words = absl::AsciiStrToLower(line.substr(0, line.find_first_of(".,:;(")));
    absl::StripAsciiWhitespace(&words);
    return std::ranges::count(ways, words) > 0 && line.find('/') == std::string::npos;
}

void poseUnifier(RecordedSearch& search) {
    Worksheet& sheet = search.worksheet();
    const AtomsToUnify pair(search);
    const TermWriter writer = search.writer(2000);
    std::vector<std::string> variables;
    for (const Symbol name : pair.names)
        variables.push_back(search.terms().symbols().name(name));
    for (const Term atom : pair.atoms)
        sheet.lines.push_back(writer.writeAtom(atom, pair.names));
    sheet.lines.push_back("Variables: " + (variables.empty() ? "none" : absl::StrJoin(variables, ", ")));
    sheet.task = pair.areEquations ? "Solve the equations by unification."
                                   : "Unify the atoms, which share their variables.";
    sheet.example = "As in: {x/a, y/f(z)}. Write {} if nothing is bound";
    sheet.hidesTheGraph = true;
    sheet.isSolved = !sheet.entries.empty();
    if (sheet.isSolved)
        return sheet.lines.push_back("    " + sheet.entries.back());
    sheet.question = "Write a most general unifier, or “none” if there is none.";
    sheet.hints = {"Compare the arguments from left to right, and apply each binding before you go on."};
    const std::vector<std::string> pairs =
        pair.hasAPair ? pair.story(writer).pairs : std::vector<std::string>();
    if (pairs.size() > 1)
        sheet.hints.push_back("To begin with: " + pairs.front() + ".");
}

std::optional<AnswerFault> faultInTypedUnifier(RecordedSearch& search, const std::string& line,
                                               const std::atomic<bool>* /*stop*/) {
    const AtomsToUnify pair(search);
    if (!pair.hasAPair)
        return AnswerFault{"there is nothing to unify", false};
    if (!saysThereIsNone(line))
        return faultInUnifier(search, pair.first, pair.second, pair.names,
                              std::string(absl::StripSuffix(line, ".")));
    if (Unifier(search.terms()).unify({pair.first}, {pair.second}))
        return AnswerFault{"there is a unifier: no two symbols clash, and no variable has to contain itself"};
    return std::nullopt;
}

std::optional<std::string> whyNoUnifying(RecordedSearch& search) {
    const AtomsToUnify pair(search);
    if (!pair.hasAPair)
        return "it needs two atoms or more, or else equations";
    return pair.names.empty() ? std::optional("its atoms have no variables, so name those after @variables")
                              : std::nullopt;
}

} // namespace

WorksheetKind unifierWorksheet() {
    return {poseUnifier, faultInTypedUnifier, whyNoUnifying};
}

} // namespace konnex
