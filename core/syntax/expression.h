#pragma once

#include "core/syntax/document.h"

#include <functional>

namespace konnex {

/// A formula or a term as it was written, before it is known which of its names are variables.
struct Expression {
    static Expression application(std::string name, std::vector<Expression> arguments, std::size_t offset);
    /// A connective with its parts. A conjunction or disjunction of one part is that part.
    static Expression compound(Formula::Kind kind, std::vector<Expression> parts, std::size_t offset);
    static Expression around(Formula::Kind kind, Expression part, std::size_t offset);
    static Expression between(Formula::Kind kind, Expression left, Expression right);

    [[nodiscard]] bool isLiteral() const {
        return kind == Formula::Kind::Atom ||
               (kind == Formula::Kind::Not && parts.front().kind == Formula::Kind::Atom);
    }
    /// A name with no arguments and no quotes, which so could be a variable.
    [[nodiscard]] bool isBare() const { return kind == Formula::Kind::Atom && parts.empty() && !isQuoted; }

    /// `Atom` for a term as well.
    Formula::Kind kind = Formula::Kind::Atom;
    /// Its symbol, or the one variable of its quantifier.
    std::string name = {};
    std::vector<Expression> parts = {};
    std::size_t offset = 0;
    bool isQuoted = false;
    /// The longest way down. The makers above keep it within the limit on nesting, and throw SyntaxError.
    int height = 0;
};

/// Calls `visit(name)` for each bare name in an argument of an atom that no quantifier inside the formula
/// binds.
void forEachFreeName(const Expression& formula, const std::function<void(const Expression&)>& visit);

/// Gives expressions their terms. A name is a variable if it is quantified, or if `isFreeVariable` says so.
class StatementMaker {
public:
    StatementMaker(TermBank& terms, std::function<bool(const std::string&)> isFreeVariable)
        : terms_(&terms), isFreeVariable_(std::move(isFreeVariable)) {}

    /// An assumption that is a disjunction of literals becomes a clause. Free variables are universal.
    Statement statement(const Expression& sentence, Role role, std::uint32_t source = 0);
    /// The denial of a question. If that is a conjunction of literals, its variables are asked for.
    Statement goal(const Expression& question, std::uint32_t source);
    Term term(const Expression& expression);
    VariableScope& variables() { return variables_; }
    /// Numerals are then the integers of arrow notation, and not mere names.
    void readIntegers() { readsIntegers_ = true; }

private:
    Formula formula(const Expression& expression);
    Term application(const Expression& expression);
    WrittenLiteral literal(const Expression& expression, bool isDenied);

    TermBank* terms_;
    std::function<bool(const std::string&)> isFreeVariable_;
    VariableScope variables_;
    std::vector<std::string> bound_;
    bool readsIntegers_ = false;
};

} // namespace konnex
