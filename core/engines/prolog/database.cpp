#include "core/engines/prolog/database.h"

namespace konnex::machine {

Procedure& Database::find(Symbol predicate, Scope scope) {
    const auto& program = procedures_.front();
    if (const auto found = scope == Scope::Program ? program.find(predicate) : program.end();
        found != program.end())
        return *found->second;
    Procedure* procedure = scope == Scope::Program ? offered(predicate) : inTheLibrary(predicate);
    return procedure != nullptr ? *procedure : own(predicate, scope);
}

Procedure* Database::offered(Symbol predicate) {
    Procedure* procedure =
        trusted_ || !symbols_->name(predicate).starts_with('$') ? inTheLibrary(predicate) : nullptr;
    return procedure != nullptr && library_.missingImport(predicate).empty() ? procedure : nullptr;
}

Procedure* Database::inTheLibrary(Symbol predicate) {
    if (const auto found = procedures_.back().find(predicate); found != procedures_.back().end())
        return found->second.get();
    if (library_.find(predicate) == nullptr)
        return nullptr;
    Procedure& procedure = own(predicate, Scope::Library);
    procedure.kind = Procedure::Kind::Uncompiled;
    return &procedure;
}

Procedure& Database::own(Symbol predicate, Scope scope) {
    std::unique_ptr<Procedure>& procedure = procedures_.at(static_cast<std::size_t>(scope))[predicate];
    if (!procedure) {
        procedure =
            std::make_unique<Procedure>(predicate, symbols_->arity(predicate), Procedure::Kind::Undefined);
        procedure->inLibrary = scope == Scope::Library;
    }
    return *procedure;
}

void Database::appendTerms(std::vector<Term>& roots) const {
    library_.appendTerms(roots);
    for (const auto& scope : procedures_)
        for (const auto& [predicate, procedure] : scope)
            procedure->appendTerms(roots);
}

std::vector<const Procedure*> Database::ofTheProgram() const {
    std::vector<const Procedure*> defined;
    for (const auto& [predicate, procedure] : procedures_.front())
        if (procedure->kind != Procedure::Kind::Undefined && !symbols_->name(predicate).starts_with('$'))
            defined.push_back(procedure.get());
    std::ranges::sort(defined, {}, &Procedure::symbol);
    return defined;
}

} // namespace konnex::machine
