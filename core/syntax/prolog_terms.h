#pragma once

#include "core/syntax/document.h"

namespace konnex {

/// The standard operators of Prolog.
std::map<std::string, Infix, std::less<>> prologInfixes();

/// Reads Prolog terms. A list is built from `'[|]'` and `[]`, which are distinct from `'.'` and `nil`.
class PrologTermParser {
public:
    PrologTermParser(TermBank& terms, std::string_view text)
        : terms_(&terms), text_(text), infixes_(prologInfixes()) {}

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

private:
    struct Token {
        enum class Kind : std::uint8_t { Atom, Quoted, Variable, Integer, Mark, FullStop, EndOfFile };
        Kind kind = Kind::EndOfFile;
        std::string text;
        std::size_t offset = 0, end = 0;

        [[nodiscard]] bool is(std::string_view mark) const { return kind == Kind::Mark && text == mark; }
    };

    void advance();
    void readRun(bool (*continues)(char32_t));
    bool accept(std::string_view mark);
    void expect(std::string_view mark);
    [[noreturn]] void fail(std::string_view expected) const;
    Term term(int loosest);
    Term primary(int loosest);
    Term named(int loosest);
    Term list();

    TermBank* terms_;
    std::string_view text_;
    std::map<std::string, Infix, std::less<>> infixes_;
    Token token_;
    VariableScope variables_;
    absl::flat_hash_map<Term, std::size_t> offsets_;
    int depth_ = 0;
};

} // namespace konnex
