#pragma once

#include "core/control/primitives/negation.h"
#include "core/proof/chains.h"
#include "core/proof/checker.h"
#include "core/verdict/judge.h"

namespace konnex {

/// One search for a refutation, with the checker that listens to it and the answers that have passed.
class Attempt {
public:
    /// See Search::takeBare.
    enum class Effects : std::uint8_t { All, Bare };

    /// With `named`, derived clauses get names for their variables, for people to read. `strategy` is the one
    /// of those that
    /// `auto` stands for that this search is to use.
    Attempt(Problem problem, Options options, Budget& budget, bool named, std::string_view strategy = {});

    void start();
    /// If a clause is empty, or is a goal with only unsolved subgoals, checks it and keeps its answer if that
    /// is new.
    void noteAnswerIn(const ClausePtr& clause);
    /// Checks a refutation that is too long to be kept as clauses. Its empty clause gets the number `id`.
    void noteRefutation(std::span<const ClausePtr> premises, const Chains& chains, ClauseId id);
    /// Checks a model, and ends the search with it.
    void noteModel(Model model);
    /// Returns the new clause, if there is one.
    ClausePtr take(Move move, Effects effects = Effects::All);
    /// Marks the search as having no move left.
    void exhaust(Incompleteness incompleteness, bool ordered);
    /// The strategy's choice. If there is none, the search is marked as exhausted.
    std::optional<Move> nextMove();
    /// The same marking, for a search by hand: only when nobody could move.
    void endIfStill();
    [[nodiscard]] Report report() const;
    [[nodiscard]] bool hasEnoughAnswers() const;
    [[nodiscard]] bool hasEnded() const { return ending_.exhausted || hasEnoughAnswers(); }

    /// Frees the derivations and terms that the graph no longer needs, if there are enough to be worth it.
    /// After this a proof cannot be printed.
    void tidyUp();
    /// Needed before anyone else collects terms.
    void forgetNegations() { negation_.forget(); }

    void setOptions(Options options);

    Problem& problem() { return problem_; }
    [[nodiscard]] const Problem& problem() const { return problem_; }
    Search& search() { return search_; }

    [[nodiscard]] const Search& search() const { return search_; }
    Answers& answers() { return answers_; }
    [[nodiscard]] const Answers& answers() const { return answers_; }
    Ending& ending() { return ending_; }
    [[nodiscard]] const Ending& ending() const { return ending_; }

private:
    Problem problem_;
    Options options_;
    Negation negation_;
    Search search_;
    Checker checker_;
    Answers answers_;
    Ending ending_;
    bool hasDroppedSubgoals_ = false;
    std::uint64_t stepsWhenTidied_ = 0;
    std::size_t termsWhenTidied_ = 0;
};

} // namespace konnex
