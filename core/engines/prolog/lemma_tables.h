#pragma once

#include "core/logic/term.h"

#include <absl/container/flat_hash_set.h>

#include <optional>

namespace konnex::machine {

/// The answers of the calls to tabled predicates. Calls that depend on each other are run again and again, by
/// the oldest of them, until they give no new answer.
class LemmaTables {
public:
    using Id = std::size_t;

    /// The table of a call, and whether its clauses must now be run.
    std::pair<Id, bool> enter(Term call);
    void add(Id table, Term answer);
    /// To be called when all its clauses have been run. Returns whether they must be run again.
    bool finishRound(Id table);
    /// An exception is leaving the innermost call that is being run.
    void abandon();
    /// Has every call run again. Returns false while one is being run.
    bool forget();
    /// Null if there is no such answer yet.
    [[nodiscard]] Term answer(Id table, std::size_t index) const {
        return index < tables_[table].answers.size() ? tables_[table].answers[index] : Term{};
    }
    /// Goes up with each use of a table that may yet get more answers, and back down when that is complete.
    [[nodiscard]] std::size_t earlyReads() const { return earlyReads_; }
    void appendTerms(std::vector<Term>& roots) const;

private:
    static constexpr std::size_t independent = ~std::size_t{0};

    struct Table {
        std::vector<Term> answers;
        bool complete = false;
        /// Its place among the unfinished, if it has one.
        std::size_t place = independent;
    };
    struct Running {
        Id table;
        /// The first place among the unfinished that it has used.
        std::size_t oldest;
        std::size_t answersBefore, earlyReadsBefore;
    };

    void release(std::size_t from, bool complete);

    absl::flat_hash_map<Term, Id> ids_;
    std::vector<Table> tables_;
    absl::flat_hash_set<std::pair<Id, Term>> known_;
    std::vector<Running> running_;
    /// Those that are running, or have been run in the present round of an older call.
    std::vector<Id> unfinished_;
    std::size_t earlyReads_ = 0;
};

} // namespace konnex::machine
