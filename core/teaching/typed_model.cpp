#include "core/teaching/typed_model.h"

#include "core/logic/term_walk.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/formula_writer.h"
#include "core/syntax/lexing.h"
#include "core/teaching/typed_answers.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <fmt/format.h>

namespace konnex {
namespace {

struct Claim {
    Formula formula;
    std::vector<Symbol> variables;
    bool isConclusion = false;
};

std::vector<Claim> claimsOf(const TermBank& terms, const Question& question) {
    std::vector<Claim> claims;
    for (const Sentence& sentence : question.clauses) {
        std::vector<Formula> parts;
        for (const Literal& literal : sentence.literals)
            parts.push_back(literal.side == Side::Conclusion
                                ? Formula::ofAtom(literal.atom)
                                : Formula::negation(Formula::ofAtom(literal.atom)));
        Formula open =
            parts.empty() ? Formula::truth(false) : Formula::junction(Formula::Kind::Or, std::move(parts));
        std::vector<Term> free = freeVariablesOf(terms, open);
        claims.push_back({Formula::quantified(Formula::Kind::ForAll, std::move(free), std::move(open)),
                          sentence.variables});
    }
    for (const std::shared_ptr<const ClausalForm>& form : question.formulas) {
        std::vector<Formula> parts;
        for (const Sentence& sentence : form->sentences)
            parts.push_back(*sentence.formula);
        claims.push_back({Formula::junction(Formula::Kind::And, std::move(parts)),
                          form->sentences.back().variables, form->isConjecture});
    }
    return claims;
}

struct Signature {
    std::string name;
    std::size_t arity = 0;
    auto operator<=>(const Signature&) const = default;
};

/// Each symbol, and whether it is a predicate.
std::map<Signature, bool> signaturesIn(const TermBank& terms, const std::vector<Claim>& claims) {
    std::map<Signature, bool> signatures;
    const auto note = [&](const Formula& atom, bool, bool) {
        forEachSubterm(terms, atom.atom, [&](Term part) {
            if (part.isApplication() && !terms.isEquation(part))
                signatures[{terms.name(part), terms.arity(part)}] = part == atom.atom;
            return true;
        });
    };
    for (const Claim& claim : claims)
        forEachAtom(claim.formula, true, false, note);
    return signatures;
}

/// An interpretation over individuals that the student has named. What is not said to be true is false.
class TypedModel {
public:
    TypedModel(const TermBank& terms, std::map<Signature, bool> signatures, Budget& budget)
        : terms_(&terms), signatures_(std::move(signatures)), budget_(&budget) {}

    void read(const std::string& text) {
        for (const std::string& item :
             splitOutsideBrackets(absl::StrReplaceAll(text, {{"^I", ""}, {"^M", ""}}), {";", ",", "\n"})) {
            const std::vector<std::string> sides = splitOutsideBrackets(item, {":=", "↦", "=", ":"});
            const std::optional<std::string> set =
                sides.size() == 2 ? sides[1] == "∅" ? "" : insideOf(sides[1], '{', '}') : std::nullopt;
            const std::size_t negation = item.starts_with("¬") ? 2 : item.starts_with('~') ? 1 : 0;
            if (sides.size() > 2)
                throw SyntaxError{0, describeToken(item) + " gives more than one value"};
            if (set)
                readSet(symbolIn(sides[0]), *set);
            else if (!item.empty())
                readCell(symbolIn(sides[0].substr(negation)), sides.size() == 2 ? sides[1]
                                                              : negation > 0    ? "false"
                                                                                : "true");
        }
        if (domain_.empty() &&
            std::ranges::any_of(signatures_, [](const auto& own) { return own.first.arity > 0; }))
            throw SyntaxError{0, "it has no domain: start with D = {1, 2}, for example"};
        if (domain_.empty())
            domain_ = {"1"};
    }

    bool holds(const Formula& formula) {
        using enum Formula::Kind;
        budget_->spend();
        const auto isTrue = [this](const Formula& part) { return holds(part); };
        switch (formula.kind) {
        case Atom:
            return terms_->isEquation(formula.atom) ? valueOf(terms_->side(formula.atom, false)) ==
                                                          valueOf(terms_->side(formula.atom, true))
                                                    : valueOf(formula.atom, "false") == "true";
        case Not: return !holds(formula.parts[0]);
        case True:
        case And: return std::ranges::all_of(formula.parts, isTrue);
        case False:
        case Or: return std::ranges::any_of(formula.parts, isTrue);
        case Implies: return !holds(formula.parts[0]) || holds(formula.parts[1]);
        case Iff: return holds(formula.parts[0]) == holds(formula.parts[1]);
        case ForAll:
        case Exists: break;
        }
        return hasInstance(formula.variables, formula.parts[0], formula.kind == Exists) ==
               (formula.kind == Exists);
    }

    /// A function must have a value everywhere, even where no sentence looks.
    void expectTotal() {
        for (const auto& [signature, isPredicate] : signatures_) {
            for (std::vector<std::size_t> digits(signature.arity); !isPredicate;) {
                Cell cell{signature.name};
                for (const std::size_t digit : digits)
                    cell.push_back(domain_[digit]);
                if (!values_.contains(cell) && signature.arity == 0 &&
                    std::ranges::count(domain_, signature.name) > 0)
                    values_[cell] = signature.name;
                if (!values_.contains(cell))
                    throw SyntaxError{0, fmt::format("it does not say what {} is", textOfCell(cell))};
                std::size_t place = 0;
                while (place < digits.size() && ++digits[place] == domain_.size())
                    digits[place++] = 0;
                if (place == digits.size())
                    break;
            }
        }
    }

private:
    /// A symbol and its arguments.
    using Cell = std::vector<std::string>;

    static std::string textOfCell(const Cell& cell) {
        return cell.size() == 1 ? cell[0]
                                : cell[0] + "(" + absl::StrJoin(cell.begin() + 1, cell.end(), ",") + ")";
    }

    /// `I(P)` is what the interpretation makes of `P`, unless the sentences have an `I` of their own.
    [[nodiscard]] std::string symbolIn(const std::string& written) const {
        const bool hasItsOwn =
            std::ranges::any_of(signatures_, [](const auto& own) { return own.first.name == "I"; });
        return written.starts_with("I(") && !hasItsOwn
                   ? insideOf(written.substr(1), '(', ')').value_or(written)
                   : written;
    }

    void readSet(const std::string& name, const std::string& members) {
        std::vector<std::string> items = splitOutsideBrackets(
            absl::StrReplaceAll(members, {{"<", "("}, {">", ")"}, {"⟨", "("}, {"⟩", ")"}}), {","});
        std::erase(items, "");
        const bool isKnown = std::ranges::any_of(
            signatures_, [&](const auto& own) { return own.first.name == name && own.first.arity > 0; });
        // A predicate may be called D as well, but the domain comes first.
        if (domain_.empty() && (!isKnown || name == "D" || name == "U")) {
            domain_ = std::move(items);
            if (domain_.empty())
                throw SyntaxError{0, "a domain has at least one individual"};
            return;
        }
        if (!isKnown)
            throw SyntaxError{0, "the sentences have no predicate " + describeToken(name)};
        for (const std::string& item : items)
            readCell(name + "(" + insideOf(item, '(', ')').value_or(item) + ")", "true");
    }

    void readCell(const std::string& written, std::string value) {
        const std::size_t open = std::min(written.find('('), written.size());
        const std::optional<std::string> arguments =
            insideOf(std::string_view(written).substr(open), '(', ')');
        Cell cell = arguments ? splitOutsideBrackets(*arguments, {","}) : Cell();
        cell.insert(cell.begin(),
                    splitOutsideBrackets(written.substr(0, arguments ? open : written.size()), {}).front());
        const auto known = signatures_.find({cell[0], cell.size() - 1});
        if (known == signatures_.end())
            throw SyntaxError{0, fmt::format("the sentences have no {} with {}", describeToken(cell[0]),
                                             counted(cell.size() - 1, "argument"))};
        Cell individuals(cell.begin() + 1, cell.end());
        if (const std::string small = absl::AsciiStrToLower(value); !known->second)
            individuals.push_back(value);
        else if (small == "true" || small == "t" || small == "1" || small == "⊤")
            value = "true";
        else if (small == "false" || small == "f" || small == "0" || small == "⊥")
            value = "false";
        else
            throw SyntaxError{
                0, fmt::format("{} is true or false, and not {}", textOfCell(cell), describeToken(value))};
        for (const std::string& individual : individuals)
            if (std::ranges::count(domain_, individual) == 0)
                throw SyntaxError{0, describeToken(individual) +
                                         " is not in the domain, which comes first, as in D = {1, 2}"};
        if (values_.try_emplace(cell, value).first->second != value)
            throw SyntaxError{0, textOfCell(cell) + " is given two values"};
    }

    std::string valueOf(Term term, const std::string& otherwise = {}) {
        if (term.isVariable())
            return assignment_[term];
        Cell cell{terms_->name(term)};
        for (const Term argument : terms_->arguments(term))
            cell.push_back(valueOf(argument));
        const auto found = values_.find(cell);
        return found != values_.end() ? found->second : otherwise;
    }

    bool hasInstance(std::span<const Term> variables, const Formula& body, bool truth) {
        if (variables.empty())
            return holds(body) == truth;
        return std::ranges::any_of(domain_, [&](const std::string& individual) {
            assignment_[variables.front()] = individual;
            return hasInstance(variables.subspan(1), body, truth);
        });
    }

    const TermBank* terms_;
    std::map<Signature, bool> signatures_;
    Budget* budget_;
    std::vector<std::string> domain_;
    std::map<Cell, std::string> values_;
    absl::flat_hash_map<Term, std::string> assignment_;
};

} // namespace

std::optional<AnswerFault> faultInCountermodel(const TermWriter& writer, const Question& question,
                                               const std::string& text, Budget& budget) {
    const std::vector<Claim> claims = claimsOf(writer.terms(), question);
    TypedModel model(writer.terms(), signaturesIn(writer.terms(), claims), budget);
    try {
        model.read(text);
        model.expectTotal();
    } catch (const SyntaxError& error) {
        return AnswerFault{"that cannot be read: " + error.cause, false};
    }
    for (const Claim& claim : claims)
        if (model.holds(claim.formula) == claim.isConclusion)
            return AnswerFault{fmt::format(fmt::runtime(claim.isConclusion ? "the conclusion {} is true there"
                                                                           : "the premise {} is false there"),
                                           writeFormula(writer, claim.formula, claim.variables))};
    return std::nullopt;
}

std::vector<std::string> closedSentencesOf(const TermWriter& writer, const Question& question) {
    std::vector<std::string> sentences;
    for (const Claim& claim : claimsOf(writer.terms(), question))
        sentences.push_back(writeWithScopes(writer, claim.formula, claim.variables));
    return sentences;
}

bool hasSymbolsWithArguments(const TermBank& terms, const Question& question) {
    return std::ranges::any_of(signaturesIn(terms, claimsOf(terms, question)),
                               [](const auto& own) { return own.first.arity > 0; });
}

std::vector<std::string> vocabularyOf(const TermBank& terms, const Question& question) {
    std::vector<std::string> symbols;
    for (const auto& [signature, isPredicate] : signaturesIn(terms, claimsOf(terms, question)))
        symbols.push_back(
            signature.name +
            (signature.arity == 0
                 ? ""
                 : "(" + absl::StrJoin(std::vector<std::string>(signature.arity, "·"), ",") + ")"));
    return symbols;
}

} // namespace konnex
