#include "tests/support/solver.h"

#include "core/prover/writing/unification_story.h"
#include "core/session/queries.h"
#include "core/syntax/clause_writer.h"
#include "core/teaching/look_ahead.h"
#include "core/teaching/prediction.h"
#include "core/teaching/solutions/sld_tree.h"

#include <absl/strings/str_join.h>

namespace konnex::test {
namespace {

std::string predictionFor(Session& session, Move move) {
    const Step step = session.preview(move);
    if (session.task().exercise.prediction == Exercise::Prediction::Resolvent)
        return writeClause(session.writer(), *step.result);
    std::vector<std::string> bindings;
    for (const Binding& binding :
         tellUnification(session.terms(), session.writer(), session.graph(), move.first, move.second)
             .bindings)
        bindings.push_back(binding.variable + " = " + binding.value);
    return absl::StrJoin(bindings, ", ");
}

} // namespace

void workOn(Session& session, std::size_t most, const std::vector<std::string>& lines) {
    const Exercise& exercise = session.task().exercise;
    for (std::size_t done = 0; done < most && !reportOnExercise(session).value().solved; ++done) {
        if (done < lines.size()) {
            session.enter(lines[done]);
        } else if (exercise.isInWriting()) {
            const std::string hint = session.worksheet().hints.back();
            session.enter(hint.substr(hint.find(" is ") + 4));
        } else {
            const Move move = exercise.kind == Exercise::Kind::Tree ? growthOfTree(session).next.value()
                                                                    : lookAhead(session).firstMove;
            session.execute(exercise.prediction == Exercise::Prediction::None
                                ? commandFor(move)
                                : command::Predict{move.first, move.second, predictionFor(session, move)});
        }
    }
}

std::vector<std::string> linesFor(const Task& task) {
    const std::map<std::string, std::string> lines{
        {"The converse does not follow", "Passes = true"},
        {"Only if", "Rain & Match -> Roof"},
        {"A unifier", "{x/ann, y/ann}"},
        {"Is there one?", "none"},
        {"Three at once", "x = f(a), u = a, z = a, y = a, w = g(a)"},
        {"Every and some", "~exists s (Student(s) & forall b (Book(b) -> ~Reads(s,b)))"},
        {"No one but", "~exists x (~Fool(x) & Trusts(x,bob))"},
        {"Some are, and some are", "D = {a, b}; Sings = {a}; Dances = {b}"},
        {"The order of quantifiers", "D = {1, 2}; Follows(1,1); Follows(2,2)"},
        {"Quantifiers first", "exists z exists x forall y (Ready(z) -> Leads(x,y))"}};
    return lines.contains(task.title) ? std::vector{lines.at(task.title)} : std::vector<std::string>();
}

} // namespace konnex::test
