#pragma once

#include "core/logic/term.h"
#include "core/syntax/notation.h"

#include <memory>

namespace konnex {

/// Writes terms so that the notation's reader reads them back.
class TermWriter {
public:
    /// A term of more symbols than this can only come from sharing, and is cut short with "…".
    static constexpr std::uint32_t largestWhole = 5'000'000;
    static constexpr std::size_t noLimit = ~std::size_t{0};

    /// A term is cut short after about `longest` bytes.
    TermWriter(const TermBank& terms, const Notation& notation, std::size_t longest = noLimit)
        : terms_(&terms), notation_(&notation), longest_(longest) {}

    /// Variables with no entry in `names` are written `_1`, `_2` and so on.
    [[nodiscard]] std::string write(Term term, std::span<const Symbol> names = {}) const;
    /// The same for a whole atom. One whose predicate is a list's dot or an operation is not written infix.
    [[nodiscard]] std::string writeAtom(Term atom, std::span<const Symbol> names) const;
    /// For an answer. In Prolog it is as `writeq` has it.
    [[nodiscard]] std::string writeValue(Term term, std::span<const Symbol> names = {}) const;
    /// A writer that gives no variable one of these names, unless it is told to.
    [[nodiscard]] TermWriter avoiding(std::span<const Symbol> taken) const;
    /// A writer that works out only once whether a symbol needs quotes. The notation's names must then stay
    /// as they are.
    [[nodiscard]] TermWriter remembering() const;
    /// A name, in quotes if it needs them.
    [[nodiscard]] std::string name(std::string_view plain) const;
    /// The term's symbol, if it is written between its arguments.
    [[nodiscard]] const Infix* infixOf(Term term) const;

    [[nodiscard]] const TermBank& terms() const { return *terms_; }
    [[nodiscard]] const Notation& notation() const { return *notation_; }

private:
    /// Text to append, or if there is none, a term that needs brackets above some priority.
    struct Piece {
        std::string_view text;
        Term term = {};
        int priority = 0;
        /// It is the rest of a Prolog list whose bracket is open.
        bool continuesList = false;
    };
    [[nodiscard]] const std::string& nameOf(Term term) const {
        return notation_->nameOf(terms_->symbols(), terms_->symbol(term));
    }
    [[nodiscard]] std::string stem() const {
        return std::string(stemLength_, notation_->format == Format::Tptp ? 'X' : '_');
    }
    [[nodiscard]] std::size_t longestFor(Term term) const;
    [[nodiscard]] bool isPrologList(Term term) const;
    [[nodiscard]] std::string leaf(Term term, std::span<const Symbol> names, bool isArgument) const;
    void expand(Piece piece, std::span<const Symbol> names, std::string& text,
                std::vector<Piece>& pending) const;
    void expandApplication(Piece piece, std::span<const Symbol> names, std::string& text,
                           std::vector<Piece>& pending) const;

    const TermBank* terms_;
    const Notation* notation_;
    std::size_t longest_;
    /// How often the letter before the number of a nameless variable is written.
    std::size_t stemLength_ = 1;
    std::shared_ptr<absl::flat_hash_map<Symbol, std::string>> spellings_;
};

/// Puts `quote` round a text, with a backslash before each quote and backslash in it.
std::string inQuotes(std::string_view text, char quote);

} // namespace konnex
