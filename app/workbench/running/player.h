#pragma once

#include "core/session/command.h"

#include <QElapsedTimer>
#include <QTimer>

class QSlider;

namespace konnex::workbench {

/// Paces a run. It asks for the next steps only when the last have been shown, so the window never falls
/// behind.
class Player : public QObject {
    Q_OBJECT
public:
    static constexpr int fastest = 8;

    explicit Player(QObject* parent = nullptr);

    void setRunning(bool running);
    /// Runs, and asks for the whole prover at once.
    void solve();
    /// Runs at full speed, whatever the slider says.
    void sprint();
    [[nodiscard]] bool isRunning() const { return running_; }
    /// A slider from 0 to `fastest`, which sets the speed.
    QSlider* makeSpeedSlider(int speed);
    /// How long the picture may take over one step.
    [[nodiscard]] std::chrono::milliseconds playingTime() const;
    /// To be called when the session has nothing left to do.
    void proceed();

signals:
    void stepsWanted(konnex::command::Auto steps);
    void runningChanged(bool running);

private:
    void ask();
    [[nodiscard]] std::size_t pace() const {
        return static_cast<std::size_t>(solving_ || sprinting_ ? fastest : speed_);
    }

    QTimer pause_;
    QElapsedTimer sinceAsking_;
    int speed_ = 2;
    bool running_ = false;
    bool solving_ = false, sprinting_ = false;
};

} // namespace konnex::workbench
