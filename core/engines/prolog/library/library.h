#pragma once

#include "core/logic/program.h"

#include <absl/container/flat_hash_set.h>
#include <absl/container/node_hash_map.h>

#include <optional>

namespace konnex::machine {

/// The part of Prolog that is written in Prolog, in resources/prolog. The clauses of a name are read when a
/// program first mentions it.
class Library {
public:
    struct Definition {
        std::vector<Program::Procedure> clauses;
        /// The library that a program must name to see it, if there is one.
        std::string_view import;
        /// The tracer wakes goals itself, so that it can show them.
        bool wakes = true;
    };

    explicit Library(TermBank& terms)
        : terms_(&terms), ownGoal_(terms.symbols().intern("@", 1, SymbolKind::Internal)) {}

    const Definition* find(Symbol predicate);
    void import(std::string name) { imported_.insert(std::move(name)); }
    /// The library that the program would have to name. Empty if there is none.
    [[nodiscard]] std::string_view missingImport(Symbol predicate) const;
    /// What the library writes as `@(G)`: a goal of its own that it passes on, which no program can replace
    /// or forge.
    [[nodiscard]] Symbol ownGoal() const { return ownGoal_; }
    void appendTerms(std::vector<Term>& roots) const;

    /// In alphabetical order, the private ones too.
    static std::vector<std::string_view> names();
    /// Why a predicate of SWI-Prolog's is left out, as the end of a sentence, if it is known to be.
    static std::optional<std::string_view> whyRefused(std::string_view name, std::uint32_t arity);

private:
    void read(const std::string& name);
    Term withOwnGoals(Term body);

    TermBank* terms_;
    Symbol ownGoal_;
    absl::flat_hash_set<std::string> read_, imported_;
    absl::node_hash_map<Symbol, Definition> definitions_;
};

} // namespace konnex::machine
