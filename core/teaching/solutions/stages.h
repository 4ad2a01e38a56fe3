#pragma once

#include "core/teaching/typed_reader.h"

namespace konnex {

/// A set that grows in stages: the clauses of each level of resolution, or the atoms of each round.
struct Stages {
    struct Member {
        plain::Atoms atoms;
        std::string text;
        /// The first that has it. What is given is of stage 0.
        std::size_t stage = 0;
        /// Courses differ on tautologies, so those and what needs them may be left out until this stage.
        std::optional<std::size_t> dueAt;
        /// Where it comes from, as a sentence.
        std::string hint = {};
    };

    [[nodiscard]] std::optional<std::size_t> find(const TermBank& terms, const plain::Atoms& atoms) const;

    std::vector<Member> members;
    /// Why a person could not write them all. Empty if they can.
    std::string obstacle;
};

// Both are in the terms of the reader, and end at the exercise's depth.

/// With no depth, up to the level that has the empty clause, or else the last that has anything new.
Stages levelsOfResolution(const RecordedSearch& session, TypedReader& reader);
Stages roundsOfLeastModel(const RecordedSearch& session, TypedReader& reader);

} // namespace konnex
