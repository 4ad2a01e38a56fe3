#pragma once

#include "core/engines/prolog/library/library.h"
#include "core/engines/prolog/procedure.h"

namespace konnex::machine {

/// The procedures of a program, and those of the library. Each sees its own first.
class Database {
public:
    enum class Scope : std::uint8_t { Program, Library };

    /// With `trusted`, the program may call the library's private procedures, whose names start with `$`.
    Database(TermBank& terms, bool trusted)
        : symbols_(&terms.symbols()), library_(terms), trusted_(trusted) {}

    /// The one that a call means. If there is none, it is made, as undefined.
    Procedure& find(Symbol predicate, Scope scope);
    /// The scope's own, which is made if need be.
    Procedure& own(Symbol predicate, Scope scope);
    Procedure& ofTheLibrary(std::string_view name, std::uint32_t arity) {
        return find(symbols_->intern(name, arity), Scope::Library);
    }
    /// The library's, if the program may call it.
    Procedure* offered(Symbol predicate);
    Library& library() { return library_; }

    [[nodiscard]] Generation generation() const { return generation_; }
    Generation advance() { return ++generation_; }
    void appendTerms(std::vector<Term>& roots) const;
    /// Those that the program defines, in the order of their names' first use.
    [[nodiscard]] std::vector<const Procedure*> ofTheProgram() const;

private:
    Procedure* inTheLibrary(Symbol predicate);

    SymbolTable* symbols_;
    Library library_;
    bool trusted_;
    std::array<absl::flat_hash_map<Symbol, std::unique_ptr<Procedure>>, 2> procedures_;
    Generation generation_ = 0;
};

} // namespace konnex::machine
