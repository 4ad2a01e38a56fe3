#include "core/syntax/prolog/prolog_terms.h"

#include "core/platform/stack.h"
#include "core/syntax/lexing.h"
#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>

namespace konnex {
namespace {

constexpr int sentencePriority = 1200;

} // namespace

Term codesOf(TermBank& terms, std::string_view text) {
    std::vector<Term> codes;
    for (; !text.empty(); text.remove_prefix(characterAt(text, 0).length))
        codes.push_back(Term::smallInteger(static_cast<std::int32_t>(characterAt(text, 0).code)));
    return listOf(terms, "[|]", codes, terms.make("[]"));
}

Term quotedText(TermBank& terms, std::string_view text, Quotes meaning) {
    if (meaning == Quotes::Codes)
        return codesOf(terms, text);
    if (meaning != Quotes::Chars)
        return terms.make(terms.symbols().intern(
            text, 0, meaning == Quotes::Atom ? SymbolKind::Plain : SymbolKind::DistinctObject));
    std::vector<Term> chars;
    for (; !text.empty(); text.remove_prefix(characterAt(text, 0).length))
        chars.push_back(terms.make(text.substr(0, characterAt(text, 0).length)));
    return listOf(terms, "[|]", chars, terms.make("[]"));
}

std::vector<Term> conjunctsOf(const TermBank& terms, Term body) {
    std::vector<Term> conjuncts;
    for (std::vector<Term> pending{body}; !pending.empty();) {
        const Term next = pending.back();
        pending.pop_back();
        if (terms.is(next, ",", 2))
            pending.insert(pending.end(), {terms.argument(next, 1), terms.argument(next, 0)});
        else
            conjuncts.push_back(next);
    }
    return conjuncts;
}

std::vector<Term> PrologTermParser::singletons() const {
    std::vector<Term> variables;
    for (std::uint32_t i = 0; i < mentions_.size(); ++i)
        if (mentions_[i] == 1)
            variables.push_back(Term::variable(i));
    return variables;
}

void PrologTermParser::restartAt(std::size_t offset) {
    variables_.take();
    mentions_.clear();
    offsets_.clear();
    longQuote_.reset();
    withEmptyBrackets_.clear();
    token_.end = offset;
    advance();
}

void PrologTermParser::advance() {
    token_ = readPrologToken(text_, token_.end);
    if (token_.spansLines && !longQuote_)
        longQuote_ = token_.offset;
}

bool PrologTermParser::mayBeOperator(const Token& token) {
    return token.kind == Token::Kind::Atom || (token.kind == Token::Kind::Quoted && !isBareAtom(token.text));
}

bool PrologTermParser::accept(std::string_view mark) {
    if (!token_.is(mark))
        return false;
    advance();
    return true;
}

void PrologTermParser::expect(std::string_view mark) {
    if (!accept(mark))
        fail(fmt::format("'{}'", mark));
}

void PrologTermParser::fail(std::string_view expected) const {
    const bool isName = token_.kind == Token::Kind::Atom;
    throw SyntaxError{token_.offset,
                      fmt::format("expected {}, but found {}", expected,
                                  atEndOfFile() ? "the end of the file" : describeToken(token_.text)),
                      token_.text == "<-" ? "Prolog's arrow is :- and a file in arrow notation ends in .kx"
                      : isName && (token_.text.starts_with('#') || token_.text == "ins")
                          ? "This looks like CLP(FD), which Konnex does not have."
                          : ""};
}

Term PrologTermParser::sentence(bool stopIsOptional) {
    try {
        const Term whole = term(sentencePriority, Context::Free);
        if (token_.kind != Token::Kind::FullStop && !(stopIsOptional && atEndOfFile()))
            fail("an operator or the full stop that ends a clause");
        return whole;
    } catch (const SyntaxError&) {
        if (longQuote_)
            throw unclosedQuoteAt(*longQuote_);
        throw;
    }
}

std::size_t PrologTermParser::offsetOf(Term part, std::size_t otherwise) const {
    const auto found = offsets_.find(part);
    return found == offsets_.end() ? otherwise : found->second;
}

Term PrologTermParser::term(int loosest, Context context) {
    if (isStackLow())
        return onAFreshStack([&] { return term(loosest, context); });
    const Nesting nesting(depth_, token_.offset);
    OperatorStack waiting(*terms_);
    Term operand = primary(loosest, context);
    while (mayBeOperator(token_) || (context == Context::Free && (token_.is(",") || token_.is("|")))) {
        const std::string name = token_.text;
        const std::size_t offset = token_.offset;
        const Infix* infix = notation_->infix(name);
        const auto postfix = notation_->postfixes.find(name);
        if (infix != nullptr && infix->priority <= loosest) {
            waiting.push(operand, name, *infix, offset);
            advance();
            operand = primary(infix->priority, context);
        } else if (postfix != notation_->postfixes.end() && postfix->second.priority <= loosest) {
            operand = terms_->make(name, {waiting.takeUpTo(operand, postfix->second.priority)});
            advance();
        } else {
            break;
        }
    }
    return waiting.finish(operand);
}

Term PrologTermParser::primary(int loosest, Context context) {
    const Token first = token_;
    if (first.kind >= Token::Kind::Mark && !first.is("(") && !first.is("[") && !first.is("{"))
        fail("a term");
    advance();
    Term made;
    if (first.kind == Token::Kind::Atom || first.kind == Token::Kind::Quoted) {
        made = named(first.text, first.end, mayBeOperator(first) ? std::optional(loosest) : std::nullopt,
                     context);
    } else if (first.kind == Token::Kind::Variable) {
        if (token_.is("(") && token_.offset == first.end)
            throw SyntaxError{first.offset, fmt::format("the variable {} cannot take arguments", first.text),
                              "In Prolog a predicate starts with a small letter."};
        made = variables_.lookUp(terms_->symbols(), first.text);
        mentions_.resize(variables_.size());
        ++mentions_[made.number()];
    } else if (first.is("[")) {
        const std::size_t end = token_.end;
        made = accept("]") ? named("[]", end, std::nullopt, context) : list();
    } else if (const std::size_t end = token_.end; first.is("{") && accept("}")) {
        made = named("{}", end, std::nullopt, context);
    } else if (first.kind == Token::Kind::Mark) {
        made = term(sentencePriority, Context::Free);
        expect(first.is("(") ? ")" : "}");
        return first.is("(") ? made : terms_->make("{}", {made});
    } else {
        made = constant(first, false);
    }
    offsets_.try_emplace(made, first.offset);
    return made;
}

Term PrologTermParser::constant(const Token& token, bool negative) {
    const std::string text = (negative ? "-" : "") + token.text;
    if (token.kind == Token::Kind::Integer)
        return terms_->integer(text);
    if (token.kind == Token::Kind::Float)
        return terms_->make(terms_->symbols().intern(textOfFloat(floatIn(text)), 0, SymbolKind::Float));
    return quotedText(*terms_, text,
                      token.kind == Token::Kind::Codes ? notation_->backQuotes : notation_->doubleQuotes);
}

// A prefix operator before an infix one is an atom, as in - = x.
bool PrologTermParser::startsOperand() const {
    if (token_.kind == Token::Kind::Mark)
        return token_.is("(") || token_.is("[") || token_.is("{");
    if (!mayBeOperator(token_))
        return token_.kind < Token::Kind::Mark;
    return notation_->infix(token_.text) == nullptr || notation_->prefixes.contains(token_.text) ||
           text_.substr(token_.end).starts_with('(');
}

// With no `loosest`, the name is no operator.
Term PrologTermParser::named(const std::string& name, std::size_t end, std::optional<int> loosest,
                             Context context) {
    const bool adjacent = token_.offset == end;
    std::vector<Term> arguments;
    if (adjacent && accept("(")) {
        if (accept(")"))
            return withEmptyBrackets_.emplace_back(terms_->make(name));
        do
            arguments.push_back(term(sentencePriority, Context::Argument));
        while (accept(","));
        expect(")");
    } else if (loosest && name == "-" && adjacent &&
               (token_.kind == Token::Kind::Integer || token_.kind == Token::Kind::Float)) {
        const Term number = constant(token_, true);
        advance();
        return number;
    } else if (const auto prefix = notation_->prefixes.find(name);
               loosest && prefix != notation_->prefixes.end() && startsOperand()) {
        const int room =
            prefix->second.priority - (prefix->second.grouping == Infix::Grouping::Right ? 0 : 1);
        arguments.push_back(term(std::min(room, *loosest), context));
    }
    return terms_->make(terms_->symbols().intern(name, static_cast<std::uint32_t>(arguments.size())),
                        arguments);
}

// The 1979 survey writes [H,..T] for [H|T].
Term PrologTermParser::list() {
    std::vector<Term> items;
    Term rest = terms_->make("[]");
    for (bool more = true; more;) {
        items.push_back(term(sentencePriority, Context::Argument));
        more = accept(",");
        if (more ? token_.kind == Token::Kind::Atom && token_.text == ".." &&
                       !readPrologToken(text_, token_.end).is("]") &&
                       !readPrologToken(text_, token_.end).is(",")
                 : token_.is("|")) {
            advance();
            rest = term(sentencePriority, Context::Argument);
            more = false;
        }
    }
    expect("]");
    return listOf(*terms_, "[|]", items, rest);
}

} // namespace konnex
