#pragma once

#include "core/proof/plain_logic.h"
#include "core/syntax/expression.h"
#include "core/syntax/term_writer.h"

namespace konnex {

class RecordedSearch;

/// Reads what a student types into a copy of a problem's terms. Each reading throws SyntaxError.
class TypedReader {
public:
    explicit TypedReader(const RecordedSearch& session);

    /// `names` are the variables that are known, and get any new ones.
    std::vector<Term> readTerms(const std::vector<std::string>& texts, std::vector<Symbol>& names);
    /// In any display, and with no predicate but the problem's. The `names` are variables, whatever they are.
    plain::Atoms readClause(const std::string& text, const std::vector<Symbol>& names = {});
    /// Whether readClause() takes it for literals, and not for conclusions and conditions.
    [[nodiscard]] bool isClassical(const std::string& text) const;

    TermBank& terms() { return scratch_.terms; }
    [[nodiscard]] const Notation& notation() const { return scratch_.notation; }
    [[nodiscard]] TermWriter writer() const { return {scratch_.terms, notation(), 200}; }

private:
    [[nodiscard]] bool isInArrowTerms() const;
    [[nodiscard]] bool isProlog() const { return notation().format == Format::Prolog; }
    Term readPrologTerm(const std::string& text, std::vector<Symbol>& names);
    plain::Atoms readAsProlog(const std::string& text);
    StatementMaker makerKnowing(const std::vector<Symbol>& names);
    plain::Atoms readLiterals(const std::string& text, const std::vector<Symbol>& names);
    plain::Atoms readWithArrow(const std::string& text);

    Document scratch_;
    Symbol firstNew_;
};

plain::Atoms plainAtomsOf(std::span<const Literal> literals);
/// Whether two clauses differ only in the order of their atoms and the names of their variables.
bool areTheSameClause(const TermBank& terms, const plain::Atoms& a, const plain::Atoms& b);

} // namespace konnex
