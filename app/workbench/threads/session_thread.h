#pragma once

#include "core/control/control_choices.h"
#include "core/session/saved_session.h"
#include "core/session/snapshot.h"
#include "views/background/worker.h"

namespace konnex::workbench {

using SnapshotPtr = std::shared_ptr<const Snapshot>;

inline bool hasSteps(const SnapshotPtr& snapshot) {
    const auto isTouched = [](PartProgress progress) { return progress != PartProgress::Untouched; };
    return snapshot && (snapshot->lastPosition > 0 || !snapshot->branches.empty() ||
                        (snapshot->exercise && snapshot->exercise->steps > 0) ||
                        std::ranges::any_of(snapshot->sheet.progress, isTouched));
}

/// A problem or a saved session, not yet read.
struct ProblemText {
    std::string name, text;
    /// The includes, if it came out of a saved session.
    std::shared_ptr<const Source::Bundle> includes = {};
};

/// What reading it gave.
struct Reading {
    bool succeeded = false;
    bool wasSaved = false;
    std::vector<Diagnostic> diagnostics = {};
    /// Without its problem.
    std::shared_ptr<const Task> task = {};
    Desktop desktop = {};
    /// Only for a session that has been started.
    ProblemTraits traits = {};
    std::uint32_t lineOfFirstClause = 0;
    /// Set if the steps on the earlier text have been tried on this one.
    std::optional<Carried> carried = {};
    /// Of a sheet: the session has only turned to another part, or has started one afresh and kept the rest.
    bool isAnotherPart = false, keepsOtherParts = false;
};

/// Keeps a session on a thread of its own. Calls return at once, and are carried out in order.
class SessionThread : public QObject {
    Q_OBJECT

public:
    explicit SessionThread(QObject* parent = nullptr);

    /// Starts a new session. If the text has errors, the old one goes on.
    void open(ProblemText problem, std::vector<Setting> settings);
    /// Only reads the text, for its diagnostics.
    void check(ProblemText problem, std::vector<Setting> settings);
    enum class Loss : std::uint8_t { Refused, Accepted };
    /// Starts a session that has the steps of the old one. If that would lose a step, and the loss is
    /// refused, the text is only checked.
    void revise(ProblemText problem, std::vector<Setting> settings, Loss loss);
    void turnToPart(std::string part, Desktop desktop);
    /// For this session and all later ones.
    void watchDeletions(Watching watching);
    void close();
    void execute(Command command);
    void edit(BranchEdit edit);
    void leap(Leap leap);
    /// Shows the session after a change that it may refuse.
    void change(std::function<std::optional<Refusal>(Session&)> attempt);
    void preview(Move move);
    /// Changes what the snapshots hold, and sends a new one.
    void setExtent(const Extent& extent);
    /// Ends the command under way, even inside a step.
    void stop() { worker_.stop(); }

    /// Has the worker call `question(session)`, and then this thread `reply(answer)`, unless the session has
    /// gone.
    template <class Question, class Reply>
    void ask(Question question, Reply reply) {
        post([this, question, reply]() -> std::function<void()> {
            if (!session_)
                return {};
            return [reply, answer = question(*session_)] { reply(answer); };
        });
    }

    /// Stops any run, and passes on the session as a file, or nothing if there is no session.
    void write(const Desktop& desktop, std::function<void(const std::optional<std::string>&)> then);

    /// For a long question to watch.
    [[nodiscard]] const std::atomic<bool>* stopFlag() const { return worker_.stopFlag(); }
    [[nodiscard]] bool isBusy() const { return worker_.isBusy(); }
    [[nodiscard]] const Extent& extent() const { return extent_; }

signals:
    /// A new session's first snapshot follows, if it `succeeded`.
    void opened(const konnex::workbench::Reading& reading);
    void checked(const konnex::workbench::Reading& reading);
    void changed(const konnex::workbench::SnapshotPtr& snapshot);
    void refused(const konnex::Refusal& refusal);
    void previewed(const konnex::Preview& preview);
    /// The whole prover is at work.
    void progressed(const QString& pulse);
    /// A command is about to be passed to the worker.
    void commanded(const konnex::Command& command);
    void becameIdle();

private:
    void post(views::Worker::Job job);
    std::function<void()> takeSnapshot(const Extent& extent);
    /// With `started`, the text gets a session, which is put there.
    Reading read(const ProblemText& problem, std::span<const Setting> wanted,
                 std::unique_ptr<Session>* started);
    /// Fills in what a session that has just been opened says of itself.
    void introduce(OpenedSession& opened, Reading& reading);
    std::function<void()> announce(const Reading& reading, const Extent& extent);

    std::unique_ptr<Session> session_;    // Touched only by the worker.
    Watching watching_ = Watching::Never; // The same.
    bool wasGivenJobs_ = false;           // The same. If not, the whole prover gets every core.
    Extent extent_;
    views::Worker worker_;
};

} // namespace konnex::workbench
