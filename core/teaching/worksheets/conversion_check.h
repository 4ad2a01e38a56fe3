#pragma once

#include "core/search/task.h"
#include "core/syntax/expression.h"
#include "core/teaching/prediction.h"

namespace konnex {

/// A student may write variables as capitals, where the sheet does not use those as constants.
Notation notationOfAnswers(const Task& task);

/// Compares the formulas that a student writes in textbook notation.
class ConversionCheck {
public:
    ConversionCheck(Notation notation, const std::atomic<bool>* stop)
        : notation_(std::move(notation)), stop_(stop) {}

    /// The sentences of a line as one. Throws SyntaxError.
    [[nodiscard]] Expression read(const std::string& line) const;
    /// Whether it is a conjunction of disjunctions of literals.
    static bool isClausal(const Expression& line);
    /// Its function symbols and constants, each with its arity.
    [[nodiscard]] std::map<std::string, std::size_t> functionsIn(const Expression& line) const;

    /// A variable that has no quantifier, if there is one.
    [[nodiscard]] std::optional<std::string> freeVariableIn(const Expression& line) const;

    /// A line must say just what the one before says, but that it may name by new symbols what that says
    /// exists.
    [[nodiscard]] std::optional<AnswerFault> faultIn(const Expression& next, const Expression& before) const;
    /// How Konnex would go on from a line. Its Skolem symbols keep clear of the names that are `taken`.
    [[nodiscard]] Conversion conversionOf(const Expression& line, const std::set<std::string>& taken) const;

    enum class Entailment : std::uint8_t { Holds, Fails, Unknown };
    [[nodiscard]] Entailment entails(std::span<const Expression> premises,
                                     const Expression& conclusion) const;
    /// The task of proving a conclusion, if one is given.
    [[nodiscard]] Task taskOf(std::span<const Expression> premises, const Expression* conclusion) const;

private:
    [[nodiscard]] Document documentOf(std::span<const Expression> premises,
                                      const Expression* conclusion) const;
    [[nodiscard]] Entailment hasWitnesses(const Expression& before, const Expression& next,
                                          const std::map<std::string, std::size_t>& fresh) const;
    [[nodiscard]] Entailment followsFromSkolemForm(std::span<const Expression> form, const Expression& before,
                                                   const Expression& next,
                                                   const std::map<std::string, std::size_t>& fresh) const;

    Notation notation_;
    const std::atomic<bool>* stop_;
};

} // namespace konnex
