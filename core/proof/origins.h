#pragma once

#include "core/proof/plain_logic.h"
#include "core/question/problem.h"

namespace konnex {

/// Checks input clauses against the question: that each says what a sentence of the file says, or is true of
/// equality. It makes terms, and must not outlive a collection of them.
class OriginChecker {
public:
    explicit OriginChecker(Problem& problem) : problem_(&problem), terms_(&problem.terms) {}

    bool follows(const InputClause& input);
    /// The converse, which a verdict of "consistent" needs: no clause of any sentence is missing.
    bool isAnythingMissing();

private:
    /// By a number that variants share.
    using Catalogue = absl::flat_hash_map<std::uint64_t, std::vector<plain::Atoms>>;

    /// With no atom twice, and each classical negation as a conclusion.
    [[nodiscard]] plain::Atoms plainly(const plain::Atoms& atoms) const;
    [[nodiscard]] plain::Atoms atomsOf(std::span<const Literal> literals) const;
    std::uint64_t keyOf(const plain::Atoms& atoms);
    bool isTrueOfEquality(plain::Atoms atoms);
    const Catalogue& clausesOf(const ClausalForm& form);

    const Problem* problem_;
    TermBank* terms_;
    absl::flat_hash_map<const ClausalForm*, Catalogue> reconverted_;
};

} // namespace konnex
