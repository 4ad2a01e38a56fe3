#pragma once

#include "core/syntax/prolog/prolog_lexer.h"

namespace konnex {

/// Reads Prolog terms. A list is built from `'[|]'` and `[]`, which are distinct from `'.'` and `nil`.
class PrologTermParser {
public:
    /// The operators of `notation` may change between sentences.
    PrologTermParser(TermBank& terms, const Notation& notation, std::string_view text)
        : terms_(&terms), notation_(&notation), text_(text) {}

    void restartAt(std::size_t offset);
    [[nodiscard]] bool atEndOfFile() const { return token_.kind == Token::Kind::EndOfFile; }
    [[nodiscard]] std::size_t offset() const { return token_.offset; }
    /// A term and its full stop, which the last may leave out if `stopIsOptional`. Throws SyntaxError.
    Term sentence(bool stopIsOptional);
    /// Where the text goes on after that.
    [[nodiscard]] std::size_t end() const { return token_.end; }
    /// Where a part of the last sentence was first written.
    [[nodiscard]] std::size_t offsetOf(Term part, std::size_t otherwise) const;
    VariableScope& variables() { return variables_; }
    /// The variables that the last sentence writes only once.
    [[nodiscard]] std::vector<Term> singletons() const;
    /// The atoms that the last sentence writes as `p()`.
    [[nodiscard]] const std::vector<Term>& withEmptyBrackets() const { return withEmptyBrackets_; }

private:
    using Token = PrologToken;
    /// In an argument a comma or a bar ends the term.
    enum class Context : std::uint8_t { Free, Argument };

    void advance();
    /// Quotes keep a name from being an operator, unless it needs them.
    [[nodiscard]] static bool mayBeOperator(const Token& token);
    bool accept(std::string_view mark);
    void expect(std::string_view mark);
    [[noreturn]] void fail(std::string_view expected) const;
    Term term(int loosest, Context context);
    Term primary(int loosest, Context context);
    Term constant(const Token& token, bool negative);
    Term named(const std::string& name, std::size_t end, std::optional<int> loosest, Context context);
    [[nodiscard]] bool startsOperand() const;
    Term list();

    TermBank* terms_;
    const Notation* notation_;
    std::string_view text_;
    Token token_;
    VariableScope variables_;
    std::vector<std::uint32_t> mentions_;
    absl::flat_hash_map<Term, std::size_t> offsets_;
    int depth_ = 0;
    std::vector<Term> withEmptyBrackets_;
    /// The first quoted text of the sentence that goes beyond its line.
    std::optional<std::size_t> longQuote_;
};

/// The list of the character codes of a text.
Term codesOf(TermBank& terms, std::string_view text);
Term quotedText(TermBank& terms, std::string_view text, Quotes meaning);
/// The operands of a chain of commas, from left to right.
std::vector<Term> conjunctsOf(const TermBank& terms, Term body);

} // namespace konnex
