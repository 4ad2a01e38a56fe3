#include "core/verdict/proof_writer.h"

#include "core/proof/ancestry.h"
#include "core/syntax/clause_writer.h"
#include "core/verdict/rule_words.h"

#include <fmt/core.h>

namespace konnex {
namespace {

std::string tstpLine(const TermWriter& writer, const Problem& problem, const Clause& clause) {
    const Derivation& from = clause.from;
    std::string source;
    std::string_view role = clause.fromGoal ? "negated_conjecture" : "plain";
    if (from.rule == Rule::Input) {
        const InputClause& input = *problem.input(clause.id);
        if (input.sentence)
            return fmt::format("cnf(c{}, {}, {}, inference(clausal_form, [status({})], [{}])).\n",
                               numberOf(clause.id), role, writeDisjunction(writer, clause),
                               input.sentence->isConjecture ? "cth" : "esa",
                               writer.name("f_" + input.sentence->label));
        role = clause.fromGoal ? role : "axiom";
        source = input.origin.empty()
                     ? fmt::format("file('unknown', {})", writer.name(input.label))
                     : fmt::format("introduced(assumption, [{}])", inQuotes(input.origin, '\''));
    } else {
        std::string parents = fmt::format("c{}", numberOf(from.parents[0]->id));
        if (from.parents[1])
            parents += fmt::format(", c{}", numberOf(from.parents[1]->id));
        source = fmt::format("inference({}, [status(thm)], [{}])", wordsFor(from.rule).formal, parents);
    }
    return fmt::format("cnf(c{}, {}, {}, {}).\n", numberOf(clause.id), role, writeDisjunction(writer, clause),
                       source);
}

} // namespace

std::string justificationOf(const Problem& problem, const Clause& clause) {
    const Derivation& from = clause.from;
    const auto end = [&](std::size_t parent, std::size_t atom) {
        return Occurrence{from.parents.at(parent)->id, from.atoms.at(atom)};
    };
    switch (from.rule) {
    case Rule::Input: {
        const InputClause& input = *problem.input(clause.id);
        const std::string what = !input.origin.empty() ? input.origin
                                 : clause.fromGoal     ? "the goal"
                                                       : "given";
        return input.label.empty() || input.sentence ? what : input.label + ", " + what;
    }
    case Rule::Resolution:
        return fmt::format("resolve {} {}", nameOf(std::min(end(0, 0), end(1, 1))),
                           nameOf(std::max(end(0, 0), end(1, 1))));
    case Rule::Factoring: return fmt::format("factor {} {}", nameOf(end(0, 0)), nameOf(end(0, 1)));
    case Rule::Evaluation: return "evaluate " + nameOf(end(0, 0));
    case Rule::Instance: return fmt::format("an instance of {}", numberOf(from.parents[0]->id));
    case Rule::Superposition:
    case Rule::Rewriting:
    case Rule::SubsumptionResolution:
        return fmt::format("{} {} {}", wordsFor(from.rule).verb, nameOf(end(0, 0)), nameOf(end(1, 1)));
    case Rule::EqualityFactoring:
    case Rule::Condensation:
        return fmt::format("{} {} {}", wordsFor(from.rule).verb, nameOf(end(0, 0)), nameOf(end(0, 1)));
    case Rule::EqualityResolution: return "equate " + nameOf(end(0, 0));
    case Rule::Redundancy: return "drop " + nameOf(end(0, 0)) + ", on trust in the properties";
    case Rule::Settled: break;
    }
    return "checked earlier";
}

std::string writeProof(const TermWriter& writer, const Problem& problem, const ClausePtr& clause) {
    const std::size_t width = std::to_string(numberOf(clause->id)).size();
    std::string text;
    absl::flat_hash_set<const Sentence*> sentences;
    for (const ClausePtr& step : derivationOf(clause)) {
        const InputClause* input = problem.input(step->id);
        if (const Sentence* sentence = input != nullptr ? input->sentence.get() : nullptr;
            sentence != nullptr && sentences.insert(sentence).second)
            text +=
                writer.notation().format == Format::Tptp
                    ? fmt::format("fof({}, {}, {}).\n", writer.name("f_" + sentence->label),
                                  sentence->isConjecture ? "conjecture" : "axiom", sentence->text)
                    : fmt::format("% {} {}\n", sentence->isConjecture ? "@prove" : "@assume", sentence->text);
        if (writer.notation().format == Format::Tptp)
            text += tstpLine(writer, problem, *step);
        else
            text += fmt::format("{:>{}}: {:<48} % {}\n", numberOf(step->id), width,
                                writeClause(writer, *step), justificationOf(problem, *step));
    }
    return text;
}

} // namespace konnex
