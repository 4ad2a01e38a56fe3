#include "core/teaching/prediction.h"

#include "core/history/recorded_search.h"
#include "core/logic/naming.h"
#include "core/logic/term_walk.h"
#include "core/proof/plain_logic.h"
#include "core/syntax/arrow/arrow_terms.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>

namespace konnex {
namespace {

using Fault = std::optional<std::string>;

/// The two atoms of a move in one set of named variables.
struct AtomPair {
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
        second = substitute(terms, second,
                            [&](Term variable) { return Term::variable(variable.number() + boundary); });
    }

    Term first, second;
    std::vector<Symbol> names;
};

bool isRenaming(const plain::Substitution& values) {
    absl::flat_hash_set<Term> images;
    return std::ranges::all_of(values, [&](const auto& binding) {
        return !binding.first.isVariable() ||
               (binding.second.isVariable() && images.insert(binding.second).second);
    });
}

/// Reads a prediction into a copy of the problem's terms, and judges it there.
class Examiner {
public:
    Examiner(const RecordedSearch& session, Move move, std::string text)
        : session_(&session), move_(move), text_(std::move(text)), parser_(scratch_, text_) {
        scratch_.terms = session.problem().terms;
        scratch_.notation = session.task().notation;
        parser_.restartAt(0);
    }

    Fault unifier() {
        TermBank& terms = scratch_.terms;
        AtomPair atoms(*session_, terms, move_);
        for (const Symbol name : atoms.names)
            parser_.variables().declare(terms.symbols(), terms.symbols().name(name));
        const std::vector<Term> equations = list([&] { return parser_.term(); });
        expectEnd();
        const std::vector<Symbol> names = parser_.variables().take();
        const TermWriter writer(terms, scratch_.notation, 200);
        const Term both = terms.tuple(std::array{atoms.first, atoms.second});
        const std::vector<Term> variables = variablesOf(terms, both);
        absl::flat_hash_map<Term, Term> values;
        for (const Term equation : equations) {
            const Term variable = terms.is(equation, "=", 2) ? terms.argument(equation, 0) : Term{};
            if (!variable.isVariable())
                return fmt::format("{} is no binding: write a variable, then =, then its value",
                                   writer.write(equation, names));
            if (std::ranges::find(variables, variable) == variables.end())
                return writer.write(variable, names) + " occurs in neither atom";
            if (!values.emplace(variable, terms.argument(equation, 1)).second)
                return writer.write(variable, names) + " is given two values";
        }
        const auto applied = [&](Term term) {
            return substitute(terms, term, [&](Term variable) {
                return values.contains(variable) ? values[variable] : variable;
            });
        };
        const Term first = applied(atoms.first);
        const Term second = applied(atoms.second);
        if (first != second)
            return fmt::format(
                "that is not a unifier: it gives {} and {}{}", writer.write(first, names),
                writer.write(second, names),
                applied(first) == applied(second)
                    ? ". All bindings are applied at once, so a value must not hold a variable that you bind"
                    : "");
        Unifier mostGeneral(terms);
        mostGeneral.unify({atoms.first}, {atoms.second});
        if (normalised(terms, first) != mostGeneral.instance({atoms.first}))
            return fmt::format(
                "that is a unifier, but not the most general: {} says more than the two atoms require",
                writer.write(first, names));
        return std::nullopt;
    }

    Fault resolvent() {
        plain::Atoms guess;
        for (const plain::Part part : {plain::Part::Conclusion, plain::Part::Condition}) {
            for (const Term atom : list([&] { return parser_.atom(); }))
                guess.push_back({part, atom});
            if (part == plain::Part::Conclusion && !parser_.accept("<-"))
                break;
        }
        parser_.accept(".");
        expectEnd();
        const plain::Atoms right = trueResult();
        const auto concludes = [](const plain::Atom& atom) { return atom.part == plain::Part::Conclusion; };
        if (!guess.empty() && !right.empty() && std::ranges::all_of(guess, concludes) &&
            std::ranges::none_of(right, concludes))
            return "it has no conclusions, so it starts with the arrow <-";
        if (Fault miscount = compareCounts(guess, right))
            return miscount;
        if (plain::subsumes(scratch_.terms, right, guess, isRenaming))
            return std::nullopt;
        if (plain::subsumes(scratch_.terms, right, guess))
            return "that follows, but is too special: apply the most general unifier, and keep the two "
                   "clauses' variables apart";
        return plain::subsumes(scratch_.terms, guess, right)
                   ? "that is too general: the unifier applies to every atom of both clauses"
                   : "the predicates are right, but some arguments are not";
    }

private:
    template <class Read>
    std::vector<Term> list(Read read) {
        std::vector<Term> items;
        if (parser_.token().endsLine() || parser_.token().is("<-"))
            return items;
        do
            items.push_back(read());
        while (parser_.accept(","));
        return items;
    }

    void expectEnd() {
        if (!parser_.token().endsLine())
            parser_.fail("a comma or the end");
    }

    plain::Atoms trueResult() {
        Resolver resolver(scratch_.terms);
        const ClausePtr& first = session_->clause(move_.first.clause);
        const Inference inference =
            move_.kind == Move::Kind::Factor
                ? resolver.factor(first, move_.first.atom, move_.second.atom)
                : resolver.resolve(first, move_.first.atom, session_->clause(move_.second.clause),
                                   move_.second.atom);
        plain::Atoms atoms;
        for (const Literal& literal : inference.clause.literals)
            atoms.push_back(
                {literal.side == Side::Conclusion ? plain::Part::Conclusion : plain::Part::Condition,
                 literal.atom});
        return atoms;
    }

    [[nodiscard]] Fault compareCounts(const plain::Atoms& guess, const plain::Atoms& right) const {
        std::map<std::pair<plain::Part, Symbol>, int> surplus;
        for (const plain::Atom& atom : guess)
            ++surplus[{atom.part, scratch_.terms.symbol(atom.term)}];
        for (const plain::Atom& atom : right)
            --surplus[{atom.part, scratch_.terms.symbol(atom.term)}];
        for (const auto& [kind, count] : surplus)
            if (count != 0)
                return fmt::format("it has too {} {} with {}: {}", count > 0 ? "many" : "few",
                                   kind.first == plain::Part::Conclusion ? "conclusions" : "conditions",
                                   scratch_.terms.symbols().name(kind.second),
                                   move_.kind == Move::Kind::Factor
                                       ? "the two atoms become one, and all others stay"
                                       : "the two matched atoms go, all others stay on their sides, and "
                                         "identical ones merge");
        return std::nullopt;
    }

    const RecordedSearch* session_;
    Move move_;
    std::string text_;
    Document scratch_;
    ArrowTermParser parser_;
};

} // namespace

std::string predictionWanted(RecordedSearch& session, Move move) {
    const TermWriter writer = session.writer(200);
    if (session.task().exercise.prediction == Exercise::Prediction::Resolvent)
        return fmt::format(
            "first predict the {} of {} and {}", move.kind == Move::Kind::Factor ? "factor" : "resolvent",
            nameOf(std::min(move.first, move.second)), nameOf(std::max(move.first, move.second)));
    const AtomPair atoms(session, session.terms(), move);
    return fmt::format("first predict the most general unifier of {} and {}",
                       writer.write(atoms.first, atoms.names), writer.write(atoms.second, atoms.names));
}

std::optional<std::string> faultInPrediction(RecordedSearch& session, Move move,
                                             const std::string& prediction) {
    std::string text = prediction;
    absl::StripAsciiWhitespace(&text);
    if (text.starts_with('{') && text.ends_with('}'))
        text = text.substr(1, text.size() - 2);
    try {
        Examiner examiner(session, move, text == "□" ? "" : composed(text));
        return session.task().exercise.prediction == Exercise::Prediction::Resolvent ? examiner.resolvent()
                                                                                     : examiner.unifier();
    } catch (const SyntaxError& error) {
        return "that cannot be read: " + error.cause;
    }
}

} // namespace konnex
