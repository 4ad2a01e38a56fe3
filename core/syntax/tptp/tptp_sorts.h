#pragma once

#include "core/syntax/document.h"

#include <map>

namespace konnex {

/// The plain sorts of `tff`. They are checked, and then turned into predicates.
class TptpSorts {
public:
    /// The sort of whatever is not declared, and that of atoms.
    static constexpr std::string_view individual = "$i", truthValue = "$o";
    /// The sorts of a statement's variables. One that is left out is an individual.
    using Variables = std::map<Term, std::string>;

    struct Signature {
        std::vector<std::string> arguments;
        std::string result;

        bool operator==(const Signature&) const = default;
    };

    void declareSort(const std::string& name) { sorts_.insert(name); }
    /// These two throw SyntaxError.
    void declare(const std::string& name, Signature signature, std::size_t offset);
    void expectSort(const std::string& name, std::size_t offset) const;

    void noteVariables(Place statement, Variables variables);
    /// To be called when all has been read. Errors go to the document.
    void apply(Document& document);
    /// For a goal that comes after that. Its variables get the sorts of their places. Throws SyntaxError.
    void applyToGoal(Document& document, Statement& goal);

private:
    class Translation;

    std::set<std::string> sorts_;
    std::map<std::string, Signature> signatures_;
    std::map<std::pair<std::uint32_t, std::uint32_t>, Variables> variables_;

    // What has been added to the document so far.
    std::map<std::string, Symbol> predicates_;
    std::set<std::string> inhabited_;
    absl::flat_hash_set<std::uint32_t> heads_;
    int axioms_ = 0;
};

} // namespace konnex
