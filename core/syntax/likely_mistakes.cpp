#include "core/syntax/likely_mistakes.h"

#include "core/logic/term_walk.h"
#include "core/syntax/near_names.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>

#include <numeric>

namespace konnex {
namespace {

/// An atom, as one statement uses it.
struct Use {
    Term atom;
    bool concluded, needed;
    const Statement* statement;
    Place place;
    bool isNegated;
};

class MistakeFinder {
public:
    explicit MistakeFinder(Document& document)
        : document_(&document), terms_(&document.terms), arrows_(document.notation.format == Format::Arrow) {
        for (const Statement& statement : document.statements) {
            const auto add = [&](Term atom, std::uint32_t offset, bool concluded, bool needed) {
                if (const Term inner = withoutNegations(*terms_, atom); inner.isApplication())
                    uses_.push_back({inner,
                                     concluded,
                                     needed,
                                     &statement,
                                     {statement.place.source, offset},
                                     inner != atom && (!terms_->is(terms_->argument(atom, 0), "not", 1))});
            };
            const auto addFromFormula = [&](const Formula& atom, bool positive, bool negative) {
                add(atom.atom, atom.offset, positive, negative);
            };
            for (const WrittenLiteral& written : statement.literals)
                add(written.literal.atom, written.offset, written.literal.side == Side::Conclusion,
                    written.literal.side == Side::Condition);
            if (statement.formula)
                forEachAtom(*statement.formula, statement.role != Role::Conjecture,
                            statement.role == Role::Conjecture, addFromFormula);
        }
    }

    void warn(bool needsAGoal) {
        const Format format = document_->notation.format;
        if (document_->exercise.kind == Exercise::Kind::Translate)
            return; // Its formula is no question, and the students' copy has none.
        if (document_->statements.empty() && format != Format::Prolog)
            return document_->report(Severity::Warning, {},
                                     "there is no clause in this file, so there is nothing to prove");
        if (format != Format::Tptp && format != Format::Prolog)
            warnOfNearNames(*document_);
        // These two show how they were read, and often ask only whether some sentences are consistent.
        if (format == Format::Textbook || format == Format::Prover9)
            return warnOfDoubleUses();
        warnOfVariables();
        if (arrows_) {
            warnOfStrangersInGoals();
            warnOfWordsInRules();
            warnOfTextbookHabits();
            noteSuspects();
        }
        warnOfDoubleUses();
        warnOfUndefinedConditions();
        const auto asks = [](const Statement& statement) { return statement.role != Role::Assumption; };
        const auto isFormula = [](const Statement& statement) { return statement.formula.has_value(); };
        const std::vector<Statement>& statements = document_->statements;
        // A set of TPTP axioms with no conjecture is a usual question of consistency.
        // A Prolog program usually waits for its queries.
        if (needsAGoal && std::ranges::none_of(statements, asks) &&
            document_->notation.format != Format::Prolog &&
            (document_->notation.format != Format::Tptp || std::ranges::none_of(statements, isFormula)))
            document_->report(Severity::Warning, statements.empty() ? Place{} : statements.back().place,
                              "there is no goal, so only the consistency of the clauses is tested",
                              arrows_ ? "Add a line such as <- P(x), or use --goal."
                                      : "Add one, or use --goal.");
    }

private:
    [[nodiscard]] bool isWord(Term term) const {
        return terms_->hasKind(term, SymbolKind::Plain) &&
               document_->notation.infix(terms_->name(term)) == nullptr;
    }

    /// A letter with digits, primes or an s, in the case that another notation uses for variables. In arrow
    /// notation, any lone letter too.
    [[nodiscard]] bool looksLikeAVariable(const std::string& name) const {
        return !name.empty() &&
               name.find_first_not_of(arrows_ ? "0123456789's" : "0123456789", 1) == std::string::npos &&
               (arrows_ ? absl::ascii_isalpha(static_cast<unsigned char>(name[0])) &&
                              (name[0] <= 'Z' || name.size() == 1)
                        : name[0] >= 'u' && name[0] <= 'z');
    }

    /// Calls `visit(constant, use)` for each constant in an argument, however deep.
    template <class Visit>
    void forEachConstant(Visit visit) const {
        for (const Use& use : uses_)
            for (const Term argument : terms_->arguments(use.atom))
                forEachSubterm(*terms_, argument, [&](Term part) {
                    if (terms_->arity(part) == 0 && isWord(part))
                        visit(part, use);
                    return true;
                });
    }

    /// The same, for those that look like variables.
    template <class Visit>
    void forEachSuspect(Visit visit) const {
        forEachConstant([&](Term constant, const Use& use) {
            if (looksLikeAVariable(terms_->name(constant)))
                visit(constant, use);
        });
    }

    // A, B and X are also honest constants, so there must be a further sign: the name carries a value from
    // one place of a clause to another, or is asked for in a goal, and no assertion is about it.
    void warnOfVariables() {
        const std::vector<Statement>& statements = document_->statements;
        const bool noVariables = std::ranges::all_of(
            statements, [](const Statement& statement) { return statement.variables.empty(); });
        absl::flat_hash_map<std::pair<Term, const Statement*>, int> occurrences;
        absl::flat_hash_set<Term> asserted;
        absl::flat_hash_set<Term> concluded;
        forEachSuspect([&](Term constant, const Use& use) { ++occurrences[{constant, use.statement}]; });
        forEachSuspect([&](Term constant, const Use& use) {
            if (use.concluded)
                concluded.insert(constant);
            if (use.concluded && use.statement->literals.size() == 1 &&
                occurrences[{constant, use.statement}] == 1)
                asserted.insert(constant);
        });
        absl::flat_hash_set<Term> warned;
        forEachSuspect([&](Term constant, const Use& use) {
            const std::string& name = terms_->name(constant);
            const bool late = absl::ascii_tolower(static_cast<unsigned char>(name[0])) >= 'u';
            const bool carries = occurrences[{constant, use.statement}] > 1 &&
                                 (noVariables || (late && use.statement->literals.size() > 1));
            const bool asked =
                late && use.statement->role != Role::Assumption && !concluded.contains(constant);
            const bool inPlainClause =
                arrows_ || (use.statement->variables.empty() && !use.statement->formula);
            if (use.place.source == 0 && inPlainClause && (carries || asked) &&
                !asserted.contains(constant) && warned.insert(constant).second)
                warnOfConstant(name, use.place);
        });
    }

    /// A constant that only a goal has is often meant as a variable, or as another constant.
    void warnOfStrangersInGoals() {
        constexpr auto questionWords =
            std::to_array<std::string_view>({"who", "whom", "what", "which", "where", "when"});
        absl::flat_hash_set<Term> seen;
        absl::flat_hash_map<std::string, Term> byLowerCase;
        for (const bool inGoals : {false, true}) {
            forEachConstant([&](Term constant, const Use& use) {
                if ((use.statement->role != Role::Assumption) != inGoals || !seen.insert(constant).second)
                    return;
                const std::string& name = terms_->name(constant);
                const std::string small = absl::AsciiStrToLower(name);
                const Term twin = byLowerCase.try_emplace(small, constant).first->second;
                if (inGoals && twin != constant && name.size() > 2)
                    document_->report(Severity::Warning, use.place, "no other clause mentions " + name,
                                      fmt::format("Did you mean {}?", terms_->name(twin)));
                else if (inGoals && std::ranges::find(questionWords, small) != questionWords.end())
                    warnOfConstant(name, use.place);
            });
        }
    }

    /// A word is surely meant as a variable if it asks or generalises, or if it only ever carries a value
    /// from a rule's conditions to its conclusion.
    void warnOfWordsInRules() {
        constexpr auto words = std::to_array<std::string_view>(
            {"who", "whom", "what", "which", "someone", "somebody", "something", "anyone", "anybody",
             "anything", "everyone", "everybody", "everything"});
        absl::flat_hash_map<std::pair<Term, const Statement*>, int> sides;
        absl::flat_hash_set<Term> honest;
        forEachConstant([&](Term constant, const Use& use) {
            sides[{constant, use.statement}] |= use.concluded ? 1 : 2;
        });
        for (const auto& [where, bits] : sides)
            if (bits != 3)
                honest.insert(where.first);
        forEachConstant([&](Term constant, const Use& use) {
            const std::string& name = terms_->name(constant);
            const bool carries =
                !honest.contains(constant) && use.statement->variables.empty() && name.size() > 2;
            if (!use.statement->formula &&
                (carries || std::ranges::count(words, absl::AsciiStrToLower(name)) > 0))
                warnOfConstant(name, use.place);
        });
    }

    void warnOfTextbookHabits() {
        absl::flat_hash_set<Term> warned;
        for (const Use& use : uses_)
            if (const std::string small = absl::AsciiStrToLower(terms_->name(use.atom));
                terms_->arity(use.atom) == 0 && (small == "true" || small == "false") &&
                warned.insert(use.atom).second)
                document_->report(Severity::Warning, use.place,
                                  terms_->name(use.atom) + " is an ordinary atom here, and no truth value",
                                  small == "true" ? "Leave it out: A <- says that A is true."
                                                  : "Leave it out: <- A says that A is false.");
        for (const Statement& statement : document_->statements)
            if (const std::string small = absl::AsciiStrToLower(statement.label);
                statement.role == Role::Assumption && (small == "goal" || small == "prove"))
                document_->report(Severity::Warning, statement.place,
                                  statement.label +
                                      ": is only a label here, so this is assumed and not asked",
                                  "Write the goal as <- A, or give --format textbook.");
    }

    void warnOfConstant(const std::string& name, Place place) {
        if (document_->notation.constants.contains(name) || !warnedConstants_.insert(name).second)
            return;
        firstWarned_ = std::min(firstWarned_, place.offset);
        document_->report(
            Severity::Warning, place, name + " is a constant here, not a variable",
            arrows_ ? fmt::format("The variables are u to z. Use one of those, or add: @variables {}", name)
                    : "A variable starts with a capital letter.");
    }

    /// Whoever means one capital letter as a variable means the others so too.
    void noteSuspects() {
        std::set<std::string> names = warnedConstants_;
        const auto isACapital = [this](const std::string& name) {
            return looksLikeAVariable(name) && name[0] <= 'Z';
        };
        const bool hasACapital = std::ranges::any_of(names, isACapital);
        forEachSuspect([&](Term constant, const Use& use) {
            const std::string& name = terms_->name(constant);
            if (hasACapital && isACapital(name) && name[0] >= 'U' && use.place.source == 0 &&
                !document_->notation.constants.contains(name))
                names.insert(name);
        });
        noteNames(*document_, names, true,
                  std::min<std::size_t>(firstWarned_, document_->sources.front().text().size()));
    }

    void warnOfDoubleUses() {
        absl::flat_hash_map<std::string_view, const Use*> predicates;
        absl::flat_hash_set<Symbol> warned;
        const auto lineOf = [&](const Use* use) {
            return document_->sources[use->place.source].lineOf(use->place.offset);
        };
        for (const Use& use : uses_) {
            const Use* first = predicates.try_emplace(terms_->name(use.atom), &use).first->second;
            // In Prolog it is good style to use one name with several arities.
            if (terms_->arity(first->atom) != terms_->arity(use.atom) &&
                document_->notation.format != Format::Prolog &&
                warned.insert(terms_->symbol(use.atom)).second)
                document_->report(Severity::Warning, use.place,
                                  fmt::format("{} has {} here, but {} on line {}", terms_->name(use.atom),
                                              counted(terms_->arity(use.atom), "argument"),
                                              terms_->arity(first->atom), lineOf(first)),
                                  "These are two different predicates, which never match.");
        }
        for (const Use& use : uses_) {
            for (const Term argument : terms_->arguments(use.atom)) {
                forEachSubterm(*terms_, argument, [&](Term part) {
                    const auto predicate =
                        isWord(part) ? predicates.find(terms_->name(part)) : predicates.end();
                    if (predicate != predicates.end() &&
                        terms_->symbol(predicate->second->atom) == terms_->symbol(part) &&
                        warned.insert(terms_->symbol(part)).second)
                        document_->report(Severity::Warning, use.place,
                                          fmt::format("{} is a function here, but a predicate on line {}",
                                                      terms_->name(part), lineOf(predicate->second)),
                                          use.concluded && terms_->is(use.atom, "=<", 2)
                                              ? "The arrow of a clause is <- and not <=."
                                              : "As an argument it is only a name, and is not solved. Is a "
                                                "bracket misplaced?");
                    return true;
                });
            }
        }
    }

    [[nodiscard]] std::string nearestTo(const std::string& name, const std::set<Symbol>& defined) const {
        constexpr std::size_t longestCompared = 40;
        std::string nearest;
        std::size_t least = name.size() <= 3 ? 1 : name.size() <= 5 ? 2 : 3;
        for (const Symbol symbol : defined) {
            const std::string& other = terms_->symbols().name(symbol);
            if (other == name || std::max(other.size(), name.size()) > longestCompared)
                continue;
            if (const std::size_t distance = editDistance(name, other); distance < least) {
                least = distance;
                nearest = other;
            }
        }
        return nearest;
    }

    void warnOfUndefinedConditions() {
        constexpr std::size_t mostExamined = 40;
        std::set<Symbol> defined(document_->declared.begin(), document_->declared.end());
        for (const auto& [predicate, place] : document_->unsolved)
            defined.insert(predicate);
        for (const Use& use : uses_)
            if (use.concluded)
                defined.insert(terms_->symbol(use.atom));
        absl::flat_hash_set<Symbol> examined;
        for (const Use& use : uses_) {
            const Symbol predicate = terms_->symbol(use.atom);
            if (use.place.source != 0 && document_->notation.format == Format::Tptp)
                continue;
            if (defined.contains(predicate) || terms_->is(use.atom, "=", 2) ||
                primitiveNamedBy(*terms_, use.atom) || examined.size() >= mostExamined ||
                !examined.insert(predicate).second)
                continue;
            const std::string nearest = nearestTo(terms_->name(use.atom), defined);
            // With formulas, and in TPTP, unused predicates are common, so only a likely misspelling is
            // reported.
            if (!nearest.empty() || (arrows_ && !use.statement->formula))
                document_->report(
                    Severity::Warning, use.place,
                    fmt::format("nothing concludes {}, so this {}", terms_->name(use.atom),
                                use.isNegated ? "negation always holds" : "condition never holds"),
                    nearest.empty() ? "" : fmt::format("Did you mean {}?", nearest));
        }
    }

    Document* document_;
    const TermBank* terms_;
    bool arrows_;
    std::vector<Use> uses_;
    std::set<std::string> warnedConstants_;
    std::uint32_t firstWarned_ = ~std::uint32_t{0};
};

} // namespace

void warnOfLikelyMistakes(Document& document, bool needsAGoal) {
    if (document.notation.format != Format::Dimacs)
        MistakeFinder(document).warn(needsAGoal);
}

} // namespace konnex
