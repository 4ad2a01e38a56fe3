#include "core/syntax/expression.h"

#include "core/platform/stack.h"
#include "core/syntax/lexing.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>

namespace konnex {
namespace {

Expression measured(Expression expression) {
    for (const Expression& part : expression.parts)
        expression.height = std::max(expression.height, part.height + 1);
    // A quarter of the usual limit, since a display and a writer each add brackets of their own.
    if (expression.height > deepestNesting / 4)
        throw SyntaxError{expression.offset, nestingPast(deepestNesting / 4)};
    return expression;
}

void visitFreeNames(const Expression& expression, bool isTerm, std::vector<std::string_view>& bound,
                    const std::function<void(const Expression&)>& visit) {
    const bool binds = expression.kind == Formula::Kind::ForAll || expression.kind == Formula::Kind::Exists;
    if (isTerm && expression.isBare() && std::ranges::find(bound, expression.name) == bound.end())
        visit(expression);
    if (binds)
        bound.push_back(expression.name);
    for (const Expression& part : expression.parts)
        visitFreeNames(part, expression.kind == Formula::Kind::Atom, bound, visit);
    if (binds)
        bound.pop_back();
}

/// A variable has no quotes to hide behind, so every notation must be able to spell it.
const std::string& nameOfVariable(const Expression& expression) {
    const std::string& name = expression.name;
    bool isWord = !name.empty() && (name.front() == '_' || isLetter(characterAt(name, 0).code));
    for (std::size_t at = 0; isWord && at < name.size(); at += characterAt(name, at).length)
        isWord = continuesName(characterAt(name, at).code) || name[at] == '\'';
    if (!isWord)
        throw SyntaxError{expression.offset, describeToken(name) + " cannot be the name of a variable",
                          "Start it with a letter, and go on with letters and digits."};
    return name;
}

std::span<const Expression> partsOfA(Formula::Kind kind, const Expression& expression) {
    return expression.kind == kind ? std::span(expression.parts) : std::span(&expression, 1);
}

} // namespace

Expression Expression::application(std::string name, std::vector<Expression> arguments, std::size_t offset) {
    return measured({Formula::Kind::Atom, std::move(name), std::move(arguments), offset});
}

Expression Expression::compound(Formula::Kind kind, std::vector<Expression> parts, std::size_t offset) {
    if (kind != Formula::Kind::And && kind != Formula::Kind::Or)
        return measured({kind, {}, std::move(parts), offset});
    if (parts.size() <= 1)
        return parts.empty()
                   ? Expression{kind == Formula::Kind::Or ? Formula::Kind::False : Formula::Kind::True,
                                {},
                                {},
                                offset}
                   : std::move(parts.front());
    std::vector<Expression> flat;
    for (Expression& part : parts) {
        if (part.kind == kind)
            std::ranges::move(part.parts, std::back_inserter(flat));
        else
            flat.push_back(std::move(part));
    }
    return measured({kind, {}, std::move(flat), offset});
}

Expression Expression::around(Formula::Kind kind, Expression part, std::size_t offset) {
    std::vector<Expression> parts;
    parts.push_back(std::move(part));
    return compound(kind, std::move(parts), offset);
}

Expression Expression::between(Formula::Kind kind, Expression left, Expression right) {
    const std::size_t offset = std::min(left.offset, right.offset);
    std::vector<Expression> parts;
    parts.push_back(std::move(left));
    parts.push_back(std::move(right));
    return compound(kind, std::move(parts), offset);
}

void forEachFreeName(const Expression& formula, const std::function<void(const Expression&)>& visit) {
    std::vector<std::string_view> bound;
    visitFreeNames(formula, false, bound, visit);
}

Term StatementMaker::term(const Expression& expression) {
    if (isStackLow())
        return onAFreshStack([&] { return term(expression); });
    if (expression.isBare() &&
        (std::ranges::find(bound_, expression.name) != bound_.end() || isFreeVariable_(expression.name)))
        return variables_.lookUp(terms_->symbols(), nameOfVariable(expression));
    if (readsIntegers_ && expression.isBare() &&
        expression.name.find_first_not_of("0123456789") == std::string::npos)
        return terms_->integer(expression.name);
    return application(expression);
}

Term StatementMaker::application(const Expression& expression) {
    if (expression.kind != Formula::Kind::Atom)
        throw SyntaxError{expression.offset, "a formula cannot stand as an argument",
                          "Is a bracket misplaced?"};
    std::vector<Term> arguments;
    arguments.reserve(expression.parts.size());
    for (const Expression& argument : expression.parts)
        arguments.push_back(term(argument));
    const Term made = terms_->make(
        terms_->symbols().intern(expression.name, static_cast<std::uint32_t>(arguments.size())), arguments);
    return expression.isQuoted && isNamedLikeEquality(*terms_, made) ? asOrdinaryAtom(*terms_, made) : made;
}

Formula StatementMaker::formula(const Expression& expression) {
    if (isStackLow())
        return onAFreshStack([&] { return formula(expression); });
    using Kind = Formula::Kind;
    if (expression.kind == Kind::Atom && expression.isBare() &&
        std::ranges::find(bound_, expression.name) != bound_.end())
        throw SyntaxError{expression.offset,
                          "the variable " + expression.name + " cannot stand as a sentence",
                          "A quantifier ranges over individuals, and not over truth values."};
    if (expression.kind == Kind::Atom)
        return Formula::ofAtom(application(expression), expression.offset);
    if (expression.kind == Kind::ForAll || expression.kind == Kind::Exists) {
        const std::size_t outer = variables_.mark();
        const Term variable = variables_.declare(terms_->symbols(), nameOfVariable(expression));
        bound_.push_back(expression.name);
        Formula body = formula(expression.parts.front());
        bound_.pop_back();
        variables_.leave(outer);
        return Formula::quantified(expression.kind, {variable}, std::move(body));
    }
    Formula result{expression.kind, {}, 0, {}, {}};
    for (const Expression& part : expression.parts)
        result.parts.push_back(formula(part));
    return result;
}

WrittenLiteral StatementMaker::literal(const Expression& expression, bool isDenied) {
    const bool isNegated = expression.kind == Formula::Kind::Not;
    const Expression& atom = isNegated ? expression.parts.front() : expression;
    return {{application(atom), isNegated == isDenied ? Side::Conclusion : Side::Condition},
            {},
            static_cast<std::uint32_t>(atom.offset)};
}

Statement StatementMaker::statement(const Expression& sentence, Role role, std::uint32_t source) {
    variables_.take(); // The sentence before may have ended in an error.
    bound_.clear();
    Statement made;
    made.role = role;
    made.place = {source, static_cast<std::uint32_t>(sentence.offset)};
    const std::span<const Expression> parts = sentence.kind == Formula::Kind::False
                                                  ? std::span<const Expression>()
                                                  : partsOfA(Formula::Kind::Or, sentence);
    if (role != Role::Conjecture && std::ranges::all_of(parts, &Expression::isLiteral)) {
        for (const Expression& part : parts)
            made.literals.push_back(literal(part, false));
    } else {
        Formula open = formula(sentence);
        std::vector<Term> free = freeVariablesOf(*terms_, open);
        made.formula = Formula::quantified(Formula::Kind::ForAll, std::move(free), std::move(open));
    }
    made.variables = variables_.take();
    return made;
}

Statement StatementMaker::goal(const Expression& question, std::uint32_t source) {
    const std::span<const Expression> parts = partsOfA(Formula::Kind::And, question);
    if (!std::ranges::all_of(parts, &Expression::isLiteral))
        return statement(Expression::around(Formula::Kind::Not, question, question.offset), Role::Goal,
                         source);
    Statement made;
    made.place = {source, static_cast<std::uint32_t>(question.offset)};
    for (const Expression& part : parts)
        made.literals.push_back(literal(part, true));
    made.variables = variables_.take();
    return made;
}

} // namespace konnex
