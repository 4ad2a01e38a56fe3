#pragma once

#include "core/explain/profile/ledger.h"
#include "core/history/automatic_steps.h"
#include "core/history/saving/carried_steps.h"
#include "core/history/trials.h"
#include "core/prover/doubts.h"
#include "core/session/command.h"
#include "core/session/load.h"
#include "core/session/playback.h"
#include "core/session/released_names.h"
#include "core/snapshot/standing.h"
#include "core/teaching/worksheets/worksheet.h"

namespace konnex {

enum class Watching : std::uint8_t { Never, AtTheStart, Always };

/// What a session on one part of a sheet holds of the rest.
struct SheetWork {
    struct Part {
        /// As a saved session has it.
        std::string saved;
        PartProgress progress = PartProgress::Untouched;
    };

    std::string student;
    std::map<std::string, Part> otherParts;
};

/// A search with its history: the one door for front ends. It hands each command to the part whose job that
/// is. Use it from one thread at a time.
class Session {
public:
    /// Builds the initial graph. Another thread may set `*stop` to end a long command early.
    /// Throws LimitReached if even the initial graph is beyond the limits.
    explicit Session(Task task, const std::atomic<bool>* stop = nullptr)
        : parts_(std::make_unique<Parts>(std::move(task), stop)) {}

    /// A refused command changes nothing.
    std::optional<Refusal> execute(const Command& command);
    std::optional<Refusal> edit(const BranchEdit& edit);
    /// Takes the steps of a session on an earlier text, wherever their parents are unchanged. This one must
    /// be new.
    Carried carryStepsOf(const Session& earlier);
    /// Steps over a call of Prolog, or out of one.
    std::optional<Refusal> leap(Leap leap);
    /// A line of an exercise that is done in writing.
    std::optional<Refusal> enter(const std::string& line) { return enterLine(search(), line, parts_->stop); }
    /// Hears how the whole prover is getting on, perhaps on another thread.
    void listen(Listener listener) { parts_->automatic.listen(std::move(listener)); }
    /// Lets the whole prover use so many, unless `--jobs` asks for several. Unlike that, this is not saved.
    void lendThreads(std::size_t threads) { parts_->automatic.lendThreads(threads); }
    /// Why the last command paused, if a breakpoint made it.
    [[nodiscard]] const std::optional<std::string>& pause() const { return parts_->automatic.pause(); }
    /// What will have no effect under the options that the last command has chosen.
    [[nodiscard]] const std::vector<Diagnostic>& omissions() const { return omissions_; }

    /// From now on snapshots wait before the deletions of a new initial graph, or also before those of a
    /// single step. GoTo shows the rest.
    void watchDeletions(Watching watching);
    /// How many deletions of the step that stands a snapshot shows as made, if they are being watched.
    [[nodiscard]] std::optional<std::size_t> deletionsMade() const { return deletionsMade_; }

    /// Views, narration and questions take the search itself.
    operator RecordedSearch&() { return parts_->search; }             // NOLINT(google-explicit-constructor)
    operator const RecordedSearch&() const { return parts_->search; } // NOLINT(google-explicit-constructor)

    // RecordedSearch and trials.h describe the rest.
    [[nodiscard]] const Task& task() const { return search().task(); }
    [[nodiscard]] const Problem& problem() const { return search().problem(); }
    [[nodiscard]] const Options& options() const { return search().options(); }
    [[nodiscard]] const Graph& graph() const { return search().graph(); }
    [[nodiscard]] const Answers& answers() const { return search().answers(); }
    [[nodiscard]] Verdict verdict(std::size_t mostAnswers = ~std::size_t{0}) const {
        return search().verdict(mostAnswers);
    }
    [[nodiscard]] bool hasEnded() const { return search().hasEnded(); }
    [[nodiscard]] bool hasHitALimit() const { return search().evidence().ending().limit.has_value(); }
    [[nodiscard]] const Run* run() const { return search().run(); }
    /// Deprecated, as Playback is. Null unless there is a run().
    [[nodiscard]] const Playback* playback() const { return run() != nullptr ? &parts_->playback : nullptr; }
    [[nodiscard]] const History& history() const { return search().history(); }
    [[nodiscard]] std::size_t position() const { return search().position(); }
    [[nodiscard]] const ClausePtr& clause(ClauseId id) const { return search().clause(id); }
    [[nodiscard]] const Step& stepOf(ClauseId id) const { return search().stepOf(id); }
    [[nodiscard]] std::optional<Fate> fateOf(ClauseId id) const { return search().fateOf(id); }
    [[nodiscard]] const Breakpoints& breakpoints() const { return search().breakpoints(); }
    [[nodiscard]] const Worksheet& worksheet() const { return search().worksheet(); }
    SheetWork& sheetWork() { return sheetWork_; }
    [[nodiscard]] const SheetWork& sheetWork() const { return sheetWork_; }
    Help& help() { return search().help(); }
    [[nodiscard]] const Help& help() const { return search().help(); }
    Step preview(Move move) { return tryOut(search(), move); }
    std::vector<FactorLink> factorLinks(ClauseId id) { return factorLinksOf(search(), id); }
    bool isReady(const Literal& literal) { return konnex::isReady(search(), literal); }
    TermBank& terms() { return search().terms(); }
    [[nodiscard]] TermWriter writer(std::size_t longest = TermWriter::noLimit) const {
        return search().writer(longest);
    }

    /// From now on all words are written for these readers.
    void writeFor(Audience audience) { search().writeFor(audience); }
    /// A smallest model of the problem, if one is found in a moment. It is looked for only once.
    const std::optional<WrittenModel>& smallestModel();

    /// About the verdict that stands. They are worked out only once.
    const std::vector<Doubt>& doubts();
    /// Of the current branch. It is kept only if someone asks for it.
    const Ledger& ledger() {
        parts_->ledger.update(search());
        return parts_->ledger;
    }

private:
    /// They point at each other, so they stay put when a session is moved.
    struct Parts {
        Parts(Task task, const std::atomic<bool>* stop) : search(std::move(task), stop), stop(stop) {
            startWorksheet(search);
        }

        RecordedSearch search;
        const std::atomic<bool>* stop;
        AutomaticSteps automatic{search};
        Playback playback{search};
        Ledger ledger;
        std::optional<WrittenModel> smallestModel;
        bool hasSoughtAModel = false, wereDoubtsStopped = false;
        std::map<Status, std::vector<Doubt>> doubts;
    };

    [[nodiscard]] RecordedSearch& search() const { return parts_->search; }
    std::optional<Refusal> obey(const Command& command);
    std::optional<Refusal> obey(const std::variant<Command, Refusal>& meant);
    void keepToTheCalculusOfTheBranch();
    std::optional<Refusal> setOption(const command::SetOption& setting);
    std::optional<Refusal> takeAutomatically(command::Auto run);

    std::unique_ptr<Parts> parts_;
    SheetWork sheetWork_;
    std::vector<Diagnostic> omissions_;
    Watching watching_ = Watching::Never;
    std::optional<std::size_t> deletionsMade_;
};

} // namespace konnex
