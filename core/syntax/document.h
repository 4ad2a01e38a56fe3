#pragma once

#include "core/logic/budget.h"
#include "core/logic/formula.h"
#include "core/logic/input_clause.h"
#include "core/logic/primitive.h"
#include "core/logic/program.h"
#include "core/syntax/exercise.h"
#include "core/syntax/notation.h"
#include "core/syntax/source.h"

#include <absl/container/flat_hash_set.h>

#include <deque>

namespace konnex {

/// Terms and formulas may be nested this deep. It bounds the recursion of readers.
constexpr int deepestNesting = 2000;
/// The cause of the error.
std::string nestingPast(int limit);

struct Place {
    /// An index into Document::sources.
    std::uint32_t source = 0;
    std::uint32_t offset = 0;

    bool operator==(const Place&) const = default;
};

/// Thrown inside a reader, which reports it and goes on with the next statement.
struct SyntaxError {
    std::size_t offset = 0;
    std::string cause;
    std::string mend = {};
    Fault fault = Fault::Syntax;
    /// A quote or a comment is still open at the end, so more text might mend it.
    bool isUnfinished = false;
};

struct WrittenLiteral {
    Literal literal;
    Arrow arrow = {};
    std::uint32_t offset = 0;
};

enum class Role : std::uint8_t {
    Assumption,
    Denial, ///< Written with no conclusion. The last is the goal if nothing else is.
    Goal,   ///< The negation of what is to be shown.
    Conjecture,
};

/// A clause or a formula, as the user wrote it.
struct Statement {
    std::vector<WrittenLiteral> literals;
    std::optional<Formula> formula;
    /// The names of its variables, by number.
    std::vector<Symbol> variables;
    std::string label;
    Role role = Role::Assumption;
    Place place;
    /// Set where Konnex made the clause: says where it is from.
    std::string origin;
    std::shared_ptr<const ClausalForm> form;
    /// For a clause of a denied conjecture, the tuple of the variables that the conjecture asks for.
    Term question;
    /// What keeps a clause of Prolog from being a clause of logic.
    std::optional<SyntaxError> impurity = {};
    /// Where it ends, in arrow notation.
    std::uint32_t end = 0;
    /// Its role as a TPTP file has it.
    std::string_view roleWord = {};
    /// It is one of the axioms that `@closed` stands for.
    bool isOfCompletion = false;
    /// It is one of the axioms that the sorts of `tff` stand for.
    bool isOfSorts = false;
    /// The number or letter by which a sheet counts it, unless that is the number of its line.
    std::string counter = {};
};

/// Calls `visit(atom, isConcluded, offset)`. An atom is concluded if it is a conclusion in the clausal form.
template <class Visit>
void forEachAtomOf(const Statement& statement, const Visit& visit) {
    for (const WrittenLiteral& written : statement.literals)
        visit(written.literal.atom, written.literal.side == Side::Conclusion, written.offset);
    const auto inFormula = [&](const Formula& atom, bool positive, bool) {
        visit(atom.atom, positive, atom.offset);
    };
    if (statement.formula)
        forEachAtom(*statement.formula, statement.role != Role::Conjecture,
                    statement.role == Role::Conjecture, inFormula);
}

/// Without its literals or its formula.
inline Sentence sentenceOf(const Statement& statement) {
    return {statement.label,          statement.roleWord,  statement.place.source,
            statement.isOfCompletion, statement.isOfSorts, statement.variables};
}

/// An option from `@control`, not yet checked.
struct Setting {
    std::string name, value;
    Place place = {};
};

class TptpSorts;

/// What the readers make of a file and its includes.
struct Document {
    void report(Severity severity, Place place, std::string cause, std::string mend = {});
    void report(std::uint32_t source, SyntaxError error);
    [[nodiscard]] bool hasTooManyErrors() const;
    void throwIfErrors() const;

    std::deque<Source> sources;
    TermBank terms;
    Notation notation;
    std::string title;
    std::vector<std::string> notes;
    Exercise exercise;
    PlaceInSheet sheet;
    /// Set if the first source has blanks for some of it: the other parts of a sheet, or directives in
    /// Prolog.
    std::optional<Source> wholeFile;
    std::vector<Setting> settings;
    absl::flat_hash_map<Symbol, std::vector<bool>> modes;
    std::vector<Statement> statements;
    std::vector<Statement> properties, diagram;
    std::vector<std::pair<Symbol, Place>> closed, unsolved;
    /// Predicates that the file defines, although it may have no clause for them.
    absl::flat_hash_set<Symbol> declared;
    /// The primitives that it defines have been added to those.
    bool hasNotedDefinitions = false;
    /// Of textbook notation: the names that occur with no quantifier, and so may be variables or constants.
    std::set<std::string> freeNames;
    /// Those of `@habit`.
    Habits statedHabits;
    std::vector<OtherReading> otherReadings;
    /// Of a TPTP file, kept for a goal that is given later.
    std::shared_ptr<TptpSorts> sorts;
    /// Of a Prolog file. If it is impure, there are no statements.
    Program program;
    std::optional<Diagnostic> impurity;
    /// Its directives as queries, which must be pure too.
    std::vector<Statement> directives;
    // What converting the formulas to clauses has found.
    bool hasConjecture = false;
    std::vector<Symbol> question;
    std::vector<std::shared_ptr<const ClausalForm>> forms;
    /// Also those that simplification has dropped.
    std::set<Term> distinctObjects;
    absl::flat_hash_map<Symbol, Witness> witnesses;

    std::vector<Diagnostic> diagnostics;
    std::size_t errors = 0;
};

/// Numbers the variables of one statement as they are met.
class VariableScope {
public:
    /// Each `_` is a variable of its own.
    Term lookUp(SymbolTable& symbols, std::string_view name);
    /// A new variable for a quantifier. It hides any other of that name until leave().
    Term declare(SymbolTable& symbols, std::string_view name);
    [[nodiscard]] std::size_t mark() const { return hidden_.size(); }
    void leave(std::size_t mark);
    [[nodiscard]] bool has(SymbolTable& symbols, std::string_view name) const {
        return known_.contains(symbols.intern(name));
    }
    [[nodiscard]] Symbol writtenName(Term variable) const { return written_[variable.number()]; }
    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(names_.size()); }

    /// Hands over the names, made distinct by numbers, and starts afresh.
    std::vector<Symbol> take();

private:
    Term add(SymbolTable& symbols, Symbol name);

    std::vector<Symbol> names_, written_;
    absl::flat_hash_map<Symbol, Term> known_;
    /// For each name that is in use, the last number that was put on it.
    absl::flat_hash_map<Symbol, std::size_t> suffixes_;
    std::vector<std::pair<Symbol, Term>> hidden_;
};

/// Counts the depth of a reader's recursion while it lives.
class Nesting {
public:
    Nesting(int& depth, std::size_t offset);
    ~Nesting() { --*depth_; }
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;

private:
    int* depth_;
};

} // namespace konnex
