#pragma once

#include "core/syntax/prolog/prolog_sentence.h"

namespace konnex {

/// Follows `:- if`, `elif`, `else` and `endif`, and the blocks of unit tests, to say what is left out of a
/// file.
class ConditionalParts {
public:
    explicit ConditionalParts(const PrologSentence& sentence) : sentence_(&sentence) {}

    /// Returns whether the directive was one of those. Throws SyntaxError.
    bool follow(Term directive);
    [[nodiscard]] bool isLeftOut() const {
        return inTests_ || (!open_.empty() && open_.back().state != State::Taken);
    }
    /// Reports an `if` that is still open.
    void finish() const;

private:
    enum class State : std::uint8_t { Taken, Waiting, Over };
    struct Part {
        State state;
        Place place;
    };

    [[nodiscard]] bool holds(Term condition) const;
    [[nodiscard]] std::optional<bool> holdsOfTheSystem(Term condition) const;

    const PrologSentence* sentence_;
    std::vector<Part> open_;
    bool inTests_ = false;
};

} // namespace konnex
