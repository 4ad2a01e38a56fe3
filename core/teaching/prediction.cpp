#include "core/teaching/prediction.h"

#include "core/history/recorded_search.h"
#include "core/logic/naming.h"
#include "core/logic/term_walk.h"
#include "core/proof/plain_logic.h"
#include "core/prover/writing/unification_story.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/unicode.h"
#include "core/teaching/hand_moves.h"
#include "core/teaching/typed_answers.h"
#include "core/teaching/typed_reader.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace konnex {
namespace {

/// Several pairs are unified as one pair of tuples, which the student never sees.
std::vector<Term> sidesIn(TermBank& terms, Term side) {
    if (side.isVariable() || terms.arity(side) == 0)
        return {side};
    const std::vector<Term> arguments(terms.arguments(side).begin(), terms.arguments(side).end());
    return terms.tuple(arguments) == side ? arguments : std::vector{side};
}

using Mistake = std::optional<std::string>;

/// Two atoms, such as those of a move, in one set of named variables.
struct AtomPair {
    AtomPair(Term first, Term second, std::vector<Symbol> names)
        : first(first), second(second), names(std::move(names)) {}
    AtomPair(const RecordedSearch& session, TermBank& terms, Move move) {
        const Clause& caller = *session.clause(move.first.clause);
        const Clause& procedure = *session.clause(move.second.clause);
        names = caller.names;
        first = caller.literals[move.first.atom].atom;
        second = procedure.literals[move.second.atom].atom;
        if (move.kind == Move::Kind::Factor)
            return;
        const auto boundary = static_cast<std::uint32_t>(names.size());
        for (const Symbol name :
             namesApart(terms.symbols(), caller, procedure, session.problem().goalVariables))
            names.push_back(name);
        for (const Term variable : variablesOf(terms, second))
            if (const Symbol before = procedure.names[variable.number()],
                after = names[boundary + variable.number()];
                before != after) {
                renamings.push_back({terms.symbols().name(before), terms.symbols().name(after)});
                const std::size_t copy = boundary + variable.number();
                const auto original =
                    static_cast<std::size_t>(std::ranges::find(caller.names, before) - caller.names.begin());
                twins.emplace_back(original < boundary ? original : copy, copy);
            }
        second = substitute(terms, second,
                            [&](Term variable) { return Term::variable(variable.number() + boundary); });
    }

    Term first, second;
    std::vector<Symbol> names;
    /// The variables of the second atom that have new names here.
    std::vector<Binding> renamings;
    /// For each of those, the number of the variable that has its old name, or else its own, and then its
    /// own.
    std::vector<std::pair<std::size_t, std::size_t>> twins;
};

/// Reads a prediction into a copy of the problem's terms, and judges it there.
class Examiner {
public:
    explicit Examiner(const RecordedSearch& session) : session_(&session), reader_(session) {}

    TermBank& terms() { return reader_.terms(); }

    /// With `isReversed`, each variable stands second. A student may rename either clause apart, with any new
    /// names.
    Mistake unifier(const AtomPair& atoms, const TypedSubstitution& typed, bool isReversed) {
        constexpr std::size_t mostNamings = 500;
        std::vector<Symbol> typedNames = atoms.names;
        Mistake usual = unifierUnder(atoms, typedNames, typed, isReversed);
        const bool usualBinds = bindsVariables_;
        std::vector<std::vector<Symbol>> namings{atoms.names};
        for (const auto& [original, copy] : usual ? atoms.twins : decltype(atoms.twins)()) {
            std::vector<Symbol> candidates(typedNames.begin() + std::ssize(atoms.names), typedNames.end());
            candidates.push_back(atoms.names[copy]);
            for (const std::vector<Symbol>& naming : std::vector(namings))
                for (const Symbol name : candidates)
                    for (const bool renamesTheFirst : {false, true})
                        if (namings.size() < mostNamings &&
                            (name == naming[copy] || std::ranges::count(naming, name) == 0)) {
                            std::vector<Symbol>& other = namings.emplace_back(naming);
                            other[copy] = name;
                            if (renamesTheFirst)
                                std::swap(other[original], other[copy]);
                        }
        }
        for (std::vector<Symbol>& naming : std::span(namings).subspan(1))
            if (!unifierUnder(atoms, naming, typed, isReversed))
                return std::nullopt;
        bindsVariables_ = usualBinds;
        return usual;
    }

    /// `names` are those of the variables of `atoms`, and get any others that have been typed.
    Mistake unifierUnder(const AtomPair& atoms, std::vector<Symbol>& names, const TypedSubstitution& typed,
                         bool isReversed) {
        TermBank& terms = reader_.terms();
        std::vector<std::string> sides;
        for (const std::array<std::string, 2>& binding : typed.bindings)
            sides.insert(sides.end(), {binding.at(isReversed ? 1 : 0), binding.at(isReversed ? 0 : 1)});
        const std::vector<Term> read = reader_.readTerms(sides, names);
        const TermWriter writer = reader_.writer();
        const Term both = terms.tuple(std::array{atoms.first, atoms.second});
        const std::vector<Term> variables = variablesOf(terms, both);
        absl::flat_hash_map<Term, Term> values;
        bindsVariables_ = true;
        for (std::size_t i = 0; i < read.size(); i += 2) {
            const Term variable = read[i];
            bindsVariables_ = variable.isVariable();
            if (!variable.isVariable())
                return fmt::format("{} = {} is no binding: {} is not a variable", sides[i], sides[i + 1],
                                   sides[i]);
            if (std::ranges::find(variables, variable) == variables.end())
                return writer.write(variable, names) + " occurs in neither atom";
            if (!values.emplace(variable, read[i + 1]).second)
                return writer.write(variable, names) + " is given two values";
        }
        const auto applied = [&](Term term) {
            return substitute(terms, term, [&](Term variable) {
                return values.contains(variable) ? values[variable] : variable;
            });
        };
        const Term first = applied(atoms.first);
        const Term second = applied(atoms.second);
        const std::vector<Term> lefts = sidesIn(terms, first);
        const std::vector<Term> rights = sidesIn(terms, second);
        if (const auto [left, right] = std::ranges::mismatch(lefts, rights); left != lefts.end())
            return fmt::format(
                "that is not a unifier: it gives {} and {}{}", writer.write(*left, names),
                writer.write(*right, names),
                applied(first) == applied(second)
                    ? ". All bindings are applied at once, so a value must not hold a variable that you bind"
                    : "");
        std::vector<std::string> results;
        for (const Term result : lefts)
            if (const std::string text = writer.write(result, names); std::ranges::count(results, text) == 0)
                results.push_back(text);
        Unifier mostGeneral(terms);
        mostGeneral.unify({atoms.first}, {atoms.second});
        if (normalised(terms, first) != mostGeneral.instance({atoms.first}))
            return fmt::format(
                "that is a unifier, but not the most general: {} says more than the atoms require",
                fmt::join(results, ", "));
        return std::nullopt;
    }

    [[nodiscard]] bool bindsVariables() const { return bindsVariables_; }

    Mistake resolvent(Move move, const std::string& text) {
        const bool isClassical = reader_.isClassical(text);
        const plain::Atoms guess = reader_.readClause(text, AtomPair(*session_, terms(), move).names);
        const plain::Atoms right = trueResult(move);
        const auto concludes = [](const plain::Atom& atom) { return atom.part == plain::Part::Conclusion; };
        if (!isClassical && !guess.empty() && !right.empty() && std::ranges::all_of(guess, concludes) &&
            std::ranges::none_of(right, concludes))
            return "it has no conclusions, so it starts with the arrow <-";
        if (Mistake miscount = compareCounts(move, guess, right))
            return miscount;
        if (areTheSameClause(terms(), right, guess))
            return std::nullopt;
        if (plain::subsumes(terms(), right, guess))
            return "that follows, but is too special: apply the most general unifier, and keep the two "
                   "clauses' variables apart";
        return plain::subsumes(terms(), guess, right)
                   ? "that is too general: the unifier applies to every atom of both clauses"
                   : "the predicates are right, but some arguments are not";
    }

private:
    plain::Atoms trueResult(Move move) {
        Resolver resolver(terms());
        const ClausePtr& first = session_->clause(move.first.clause);
        const Inference inference =
            move.kind == Move::Kind::Factor
                ? resolver.factor(first, move.first.atom, move.second.atom)
                : resolver.resolve(first, move.first.atom, session_->clause(move.second.clause),
                                   move.second.atom);
        return plainAtomsOf(inference.clause.literals);
    }

    Mistake compareCounts(Move move, const plain::Atoms& guess, const plain::Atoms& right) {
        constexpr std::array parts{"conclusions", "conditions", "positive literals", "negative literals"};
        std::map<std::pair<plain::Part, Symbol>, int> surplus;
        for (const plain::Atom& atom : guess)
            ++surplus[{atom.part, terms().symbol(atom.term)}];
        for (const plain::Atom& atom : right)
            --surplus[{atom.part, terms().symbol(atom.term)}];
        for (const auto& [kind, count] : surplus)
            if (count != 0)
                return fmt::format("it has too {} {} with {}: {}", count > 0 ? "many" : "few",
                                   parts.at(2 * std::size_t{reader_.notation().isClassical()} +
                                            std::size_t{kind.first != plain::Part::Conclusion}),
                                   terms().symbols().name(kind.second), ruleInWords(move));
        return std::nullopt;
    }

    [[nodiscard]] std::string_view ruleInWords(Move move) const {
        const bool isClassical = reader_.notation().isClassical();
        if (move.kind == Move::Kind::Factor)
            return isClassical ? "the two literals become one, and all others stay"
                               : "the two atoms become one, and all others stay";
        return isClassical
                   ? "the two complementary literals go, all others keep their signs, and identical ones "
                     "merge"
                   : "the two matched atoms go, all others stay on their sides, and identical ones merge";
    }

    const RecordedSearch* session_;
    TypedReader reader_;
    bool bindsVariables_ = true;
};

Mistake mistakeInUnifier(Examiner& examiner, const AtomPair& atoms, const std::string& text) {
    const TypedSubstitution typed = readSubstitution(text);
    Mistake usual = examiner.unifier(atoms, typed, false);
    if (!usual || !typed.isAmbiguous)
        return usual;
    const bool wasMeant = examiner.bindsVariables();
    Mistake reversed = examiner.unifier(atoms, typed, true);
    return !reversed || (!wasMeant && examiner.bindsVariables()) ? reversed : usual;
}

} // namespace

std::string predictionWanted(RecordedSearch& session, Move move) {
    const TermWriter writer = session.writer(200);
    if (session.task().exercise.prediction == Exercise::Prediction::Resolvent &&
        (writer.notation().isClassical() || writer.notation().audience == Audience::Window))
        return "first predict the result of this step: " + nameOfMove(session.history(), writer, move);
    if (session.task().exercise.prediction == Exercise::Prediction::Resolvent)
        return fmt::format(
            "first predict the {} of {} and {}", move.kind == Move::Kind::Factor ? "factor" : "resolvent",
            nameOf(std::min(move.first, move.second)), nameOf(std::max(move.first, move.second)));
    const AtomPair atoms(session, session.terms(), move);
    const std::string renaming = writeRenamings(atoms.renamings, numberOf(move.second.clause));
    return fmt::format("first predict the most general unifier of {} and {}{}",
                       writer.write(atoms.first, atoms.names), writer.write(atoms.second, atoms.names),
                       renaming.empty() ? "" : ", " + renaming);
}

std::optional<AnswerFault> faultInUnifier(const RecordedSearch& session, Term first, Term second,
                                          std::vector<Symbol> names, const std::string& text) {
    Examiner examiner(session);
    Mistake fault = mistakeInUnifier(examiner, {first, second, std::move(names)}, text);
    return fault ? std::optional(AnswerFault{std::move(*fault)}) : std::nullopt;
}

std::optional<AnswerFault> faultInPrediction(RecordedSearch& session, Move move,
                                             const std::string& prediction) {
    std::string text = composed(prediction);
    absl::StripAsciiWhitespace(&text);
    try {
        Examiner examiner(session);
        Mistake fault = session.task().exercise.prediction == Exercise::Prediction::Resolvent
                            ? examiner.resolvent(move, text)
                            : mistakeInUnifier(examiner, AtomPair(session, examiner.terms(), move), text);
        return fault ? std::optional(AnswerFault{std::move(*fault)}) : std::nullopt;
    } catch (const SyntaxError& error) {
        return AnswerFault{"that cannot be read: " + error.cause, false};
    }
}

} // namespace konnex
