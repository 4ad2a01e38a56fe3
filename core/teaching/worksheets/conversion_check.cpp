#include "core/teaching/worksheets/conversion_check.h"

#include "core/platform/stack.h"
#include "core/prover/load.h"
#include "core/prover/prove.h"
#include "core/syntax/textbook/textbook_reader.h"

#include <fmt/format.h>

namespace konnex {
namespace {

/// A student's new function, as one of Konnex's Skolem functions applied to some of its arguments.
struct Definition {
    std::string witness;
    std::vector<std::size_t> arguments;
};

std::vector<Definition> definitionsFor(std::size_t arity,
                                       const std::map<std::string, std::size_t>& witnesses) {
    constexpr std::size_t most = 300;
    std::vector<Definition> all;
    for (const auto& [witness, own] : witnesses) {
        for (std::vector<std::size_t> digits(own); own <= arity && all.size() < most;) {
            if (std::set(digits.begin(), digits.end()).size() == own)
                all.push_back({witness, digits});
            std::size_t place = own;
            while (place > 0 && ++digits[place - 1] == arity)
                digits[--place] = 0;
            if (place == 0)
                break;
        }
    }
    return all;
}

/// `isTerm` says whether the expression is an argument. A quantified name hides a constant.
Expression withDefinitions(Expression expression, std::map<std::string, const Definition*> definitions,
                           bool isTerm = false) {
    if (isStackLow())
        return onAFreshStack([&] { return withDefinitions(std::move(expression), definitions, isTerm); });
    if (expression.kind == Formula::Kind::ForAll || expression.kind == Formula::Kind::Exists)
        definitions.erase(expression.name);
    for (Expression& part : expression.parts)
        part = withDefinitions(std::move(part), definitions, expression.kind == Formula::Kind::Atom);
    const auto found = isTerm ? definitions.find(expression.name) : definitions.end();
    if (found == definitions.end() || std::ranges::any_of(found->second->arguments, [&](std::size_t i) {
            return i >= expression.parts.size();
        }))
        return expression;
    std::vector<Expression> arguments;
    for (const std::size_t i : found->second->arguments)
        arguments.push_back(expression.parts[i]);
    return Expression::application(found->second->witness, std::move(arguments), 0);
}

void collectFunctions(const Expression& expression, bool isTerm,
                      std::map<std::string, std::size_t>& functions) {
    if (isTerm && !expression.isBare())
        functions[expression.name] = expression.parts.size();
    for (const Expression& part : expression.parts)
        collectFunctions(part, expression.kind == Formula::Kind::Atom, functions);
}

Expression withTermFor(Expression expression, const std::string& variable, const Expression& term,
                       bool isTerm = false) {
    if (isTerm && expression.isBare() && expression.name == variable)
        return term;
    for (Expression& part : expression.parts)
        part = withTermFor(std::move(part), variable, term, expression.kind == Formula::Kind::Atom);
    return expression;
}

/// Skolemises from the inside, so that a witness can take another as its argument. Nothing if the sentence
/// has an equivalence, or quantifies a name twice, which could then be captured.
class InnerSkolemiser {
public:
    explicit InnerSkolemiser(const Notation& notation) : notation_(&notation) {}

    std::optional<Expression> formOf(const Expression& sentence) {
        forEachFreeName(sentence, [&](const Expression& name) { free_.insert(name.name); });
        Expression form = visit(sentence, true);
        return isPossible_ ? std::optional(std::move(form)) : std::nullopt;
    }

private:
    Expression visit(Expression formula, bool isPositive) {
        using Kind = Formula::Kind;
        const bool quantifies = formula.kind == Kind::ForAll || formula.kind == Kind::Exists;
        isPossible_ = isPossible_ && formula.kind != Kind::Iff && formula.height < 100 &&
                      (!quantifies || (!free_.contains(formula.name) && bound_.insert(formula.name).second));
        for (std::size_t i = 0; isPossible_ && formula.kind != Kind::Atom && i < formula.parts.size(); ++i)
            formula.parts[i] =
                visit(std::move(formula.parts[i]),
                      isPositive != (formula.kind == Kind::Not || (formula.kind == Kind::Implies && i == 0)));
        if (!isPossible_ || !quantifies || (formula.kind == Kind::Exists) != isPositive)
            return formula;
        std::vector<Expression> arguments;
        forEachFreeName(formula, [&](const Expression& name) {
            if ((bound_.contains(name.name) || notation_->isVariable(name.name)) &&
                std::ranges::count(arguments, name.name, &Expression::name) == 0)
                arguments.push_back(name);
        });
        // No student can type a name with a blank.
        return withTermFor(std::move(formula.parts.front()), formula.name,
                           Expression::application(" " + formula.name, std::move(arguments), 0));
    }

    const Notation* notation_;
    std::set<std::string> free_, bound_;
    bool isPossible_ = true;
};

} // namespace

Notation notationOfAnswers(const Task& task) {
    Notation notation = task.notation;
    for (const char* letter : {"U", "V", "W", "X", "Y", "Z"})
        if (std::ranges::none_of(task.reading.names, [&](const HowRead::Name& name) {
                return !name.isVariable && name.text.starts_with(letter) && name.text.size() <= 2;
            }))
            notation.variables.insert(letter);
    return notation;
}

Expression ConversionCheck::read(const std::string& line) const {
    std::vector<Expression> sentences = readTextbookSentences(line, notation_.habits);
    if (sentences.empty())
        throw SyntaxError{0, "there is no sentence in it"};
    return Expression::compound(Formula::Kind::And, std::move(sentences), 0);
}

bool ConversionCheck::isClausal(const Expression& line) {
    const auto isClause = [](const Expression& own) {
        return own.isLiteral() || own.kind == Formula::Kind::False ||
               (own.kind == Formula::Kind::Or && std::ranges::all_of(own.parts, &Expression::isLiteral));
    };
    return line.kind == Formula::Kind::True || isClause(line) ||
           (line.kind == Formula::Kind::And && std::ranges::all_of(line.parts, isClause));
}

std::map<std::string, std::size_t> ConversionCheck::functionsIn(const Expression& line) const {
    std::map<std::string, std::size_t> functions;
    collectFunctions(line, false, functions);
    forEachFreeName(line, [&](const Expression& name) {
        if (!notation_.isVariable(name.name))
            functions[name.name] = 0;
    });
    return functions;
}

std::optional<std::string> ConversionCheck::freeVariableIn(const Expression& line) const {
    std::optional<std::string> free;
    forEachFreeName(line, [&](const Expression& name) {
        if (!free && notation_.isVariable(name.name))
            free = name.name;
    });
    return free;
}

Document ConversionCheck::documentOf(std::span<const Expression> premises,
                                     const Expression* conclusion) const {
    Document document;
    document.notation = notation_;
    document.sources.emplace_back("your line", "\n");
    StatementMaker maker(document.terms,
                         [this](const std::string& name) { return notation_.isVariable(name); });
    for (const Expression& premise : premises)
        document.statements.push_back(maker.statement(premise, Role::Assumption));
    if (conclusion != nullptr)
        document.statements.push_back(maker.statement(*conclusion, Role::Conjecture));
    for (Statement& statement : document.statements)
        statement.place = {};
    return document;
}

// The limit is on steps, so that a line is judged alike on the student's machine and on the marker's.
Task ConversionCheck::taskOf(std::span<const Expression> premises, const Expression* conclusion) const {
    Options options;
    options.limits.steps = 20'000;
    options.limits.seconds = 10;
    options.jobs = 1;
    Budget budget(options.limits, stop_);
    return completed(documentOf(premises, conclusion), options, {}, budget);
}

ConversionCheck::Entailment ConversionCheck::entails(std::span<const Expression> premises,
                                                     const Expression& conclusion) const {
    const Task task = taskOf(premises, &conclusion);
    Budget budget(task.options.limits, stop_);
    const Status status = prove(task, budget).verdict.status;
    return isRefuted(status)      ? Entailment::Holds
           : isConsistent(status) ? Entailment::Fails
                                  : Entailment::Unknown;
}

Conversion ConversionCheck::conversionOf(const Expression& line, const std::set<std::string>& taken) const {
    Document document = documentOf({&line, 1}, nullptr);
    for (const std::string& name : taken)
        document.terms.symbols().intern(name);
    document.notation.show(Display::Disjunction, SubstitutionStyle::Slash);
    Budget budget({}, stop_);
    std::vector<Conversion> conversions;
    clausify(document, budget, &conversions);
    return conversions.empty() ? Conversion() : conversions.front();
}

ConversionCheck::Entailment
ConversionCheck::hasWitnesses(const Expression& before, const Expression& next,
                              const std::map<std::string, std::size_t>& fresh) const {
    std::set<std::string> taken;
    for (const auto& function : fresh)
        taken.insert(function.first);
    const Conversion own = conversionOf(before, taken);
    if (own.empty())
        return Entailment::Fails; // It is a clause, so it says of nothing that it exists.
    std::vector<Expression> clauses;
    for (const std::string& clause : own.back().result)
        if (clause != "no clauses")
            clauses.push_back(read(clause));
    const Entailment usual = followsFromSkolemForm(clauses, before, next, fresh);
    const std::optional<Expression> inner =
        usual == Entailment::Holds ? std::nullopt : InnerSkolemiser(notation_).formOf(before);
    return inner && followsFromSkolemForm({&*inner, 1}, before, next, fresh) == Entailment::Holds
               ? Entailment::Holds
               : usual;
}

// Every model of a sentence expands to a model of a Skolem form of it. So it expands to one of the student's
// line too, if that follows from the form once each new symbol is defined by one of the form's Skolem
// symbols.
ConversionCheck::Entailment
ConversionCheck::followsFromSkolemForm(std::span<const Expression> form, const Expression& before,
                                       const Expression& next,
                                       const std::map<std::string, std::size_t>& fresh) const {
    constexpr int mostTries = 200;
    std::map<std::string, std::size_t> witnesses;
    for (const Expression& part : form)
        witnesses.merge(functionsIn(part));
    for (const auto& known : functionsIn(before))
        witnesses.erase(known.first);
    std::vector<std::pair<std::string, std::vector<Definition>>> choices;
    for (const auto& [name, arity] : fresh)
        if (choices.emplace_back(name, definitionsFor(arity, witnesses)).second.empty())
            return Entailment::Fails;
    Entailment found = Entailment::Fails;
    std::vector<std::size_t> digits(choices.size());
    for (int tries = 0; tries < mostTries; ++tries) {
        std::map<std::string, const Definition*> definitions;
        for (std::size_t i = 0; i < choices.size(); ++i)
            definitions[choices[i].first] = &choices[i].second[digits[i]];
        const Entailment tried = entails(form, withDefinitions(next, definitions));
        found = tried == Entailment::Fails ? found : tried;
        std::size_t place = 0;
        while (place < digits.size() && ++digits[place] == choices[place].second.size())
            digits[place++] = 0;
        if (found == Entailment::Holds || place == digits.size())
            return found;
    }
    return Entailment::Unknown;
}

std::optional<AnswerFault> ConversionCheck::faultIn(const Expression& next, const Expression& before) const {
    std::map<std::string, std::size_t> fresh = functionsIn(next);
    for (const auto& known : functionsIn(before))
        fresh.erase(known.first);
    const Entailment keeps = entails({&next, 1}, before);
    if (keeps == Entailment::Fails)
        return AnswerFault{"that loses something: it can be true where the line before is false"};
    const Entailment follows =
        fresh.empty() ? entails({&before, 1}, next) : hasWitnesses(before, next, fresh);
    if (follows == Entailment::Fails)
        return AnswerFault{fresh.empty() ? "that says too much: it can be false where the line before is true"
                                         : "that says too much. Each ∃ needs a new symbol of its own, whose "
                                           "arguments are the ∀ variables that it depends on"};
    if (keeps == Entailment::Unknown || follows == Entailment::Unknown)
        return AnswerFault{"that could not be checked, so take a smaller step", false};
    return std::nullopt;
}

} // namespace konnex
