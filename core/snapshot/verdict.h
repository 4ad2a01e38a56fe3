#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace konnex {

/// The names are those of the SZS ontology, with `Open` for a search that can go on.
enum class Status : std::uint8_t {
    Open,
    Unsatisfiable,
    Theorem,
    ContradictoryAxioms,
    Satisfiable,
    CounterSatisfiable,
    GaveUp,
    Timeout,
    ResourceOut,
};

std::string_view nameOf(Status status);
constexpr bool isRefuted(Status status) {
    return status == Status::Unsatisfiable || status == Status::Theorem ||
           status == Status::ContradictoryAxioms;
}
constexpr bool isConsistent(Status status) {
    return status == Status::Satisfiable || status == Status::CounterSatisfiable;
}

struct Binding {
    std::string variable, value;

    bool operator==(const Binding&) const = default;
};
/// Alternatives, each of which binds all the goal's variables.
using WrittenAnswer = std::vector<std::vector<Binding>>;

/// `u = Bob or u = John`
std::string textOf(const WrittenAnswer& answer);

/// The meaning of one symbol in a finite model.
struct WrittenTable {
    std::string symbol;
    std::uint32_t arity = 0;
    bool isPredicate = false;
    /// Each is the arguments and then the value, sorted. Individuals count from 0, and true is 1.
    /// A row whose value is 0 is left out.
    std::vector<std::vector<std::uint32_t>> rows;
    bool operator==(const WrittenTable&) const = default;
};

struct WrittenModel {
    std::uint32_t size = 0;
    std::vector<WrittenTable> tables;
    bool operator==(const WrittenModel&) const = default;
};

/// Where a search stands, as plain data.
struct Verdict {
    Status status = Status::Open;
    /// The status as a plain sentence, with its reason.
    std::string sentence;
    std::vector<WrittenAnswer> answers;
    /// The search has ended, and has shown that there is no other answer.
    bool exhausted = false;
    std::uint64_t steps = 0;
    std::size_t peakClauses = 0, peakLinks = 0;
    /// What the Skolem symbols in the answers stand for, a sentence each.
    std::vector<std::string> witnesses;
    std::optional<WrittenModel> model;
    /// What a Prolog program has written, unless it had a console to write to.
    std::optional<std::string> output;
    /// `x = A, if P(A)`: answers whose `@unsolved` conditions were not looked into.
    std::vector<std::string> conditionalAnswers;
    /// It is true only if the file's properties are.
    bool restsOnProperties = false;
    /// What it rests on that no checker has confirmed: `search`, `negation`, `properties` or `prolog`.
    std::vector<std::string> trusted;
    /// The sentences at the end of `sentence` that qualify it, each after a space.
    std::string qualifications;
    /// Why the status is unknown, if it is, as a phrase.
    std::string obstacle;
    /// More answers were found than there was time to write.
    bool isCutShort = false;
};

} // namespace konnex
