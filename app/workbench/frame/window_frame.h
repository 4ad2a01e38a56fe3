#pragma once

#include "app/workbench/frame/window_views.h"

#include <QMainWindow>

namespace konnex::workbench {

class Toast;

enum class Mode : std::uint8_t { StepByStep, SearchSpace, Directions };

/// Gives the views their places: a bar, three columns, and a bar. Places change when a problem is opened or
/// the user asks, and never because a step is taken.
class WindowFrame : public QObject {
    Q_OBJECT

public:
    WindowFrame(QMainWindow& window, const WindowViews& views);

    /// Takes up the size that was remembered, or else one that suits the screen.
    void restore();
    void remember() const;

    /// Offers the pages that a problem has something for. For a new file, it also deals the room out afresh.
    void startProblem(const Reading& reading, bool isNewFile);
    /// A query's result is in the prompt, so its tree stays in front.
    void setQuerying(bool isQuerying);
    void setMode(Mode mode);
    void showTexts(bool wanted);
    void showTree(bool wanted);
    /// Lets each clause of the graph glow by its share of the work.
    void showHeat(bool wanted);
    void present(bool presenting);
    /// Brings a page of the left column into view.
    void turnTo(const QString& page);
    void note(const QString& news);

    [[nodiscard]] Mode mode() const { return mode_; }
    [[nodiscard]] bool showsTexts() const { return showsTexts_; }
    [[nodiscard]] bool showsTree() const { return showsTree_; }
    [[nodiscard]] bool showsHeat() const { return showsHeat_; }
    [[nodiscard]] bool showsAProgram() const { return isProgram_; }
    [[nodiscard]] views::Canvas& activeCanvas() const;
    [[nodiscard]] QMainWindow& window() const { return *window_; }
    [[nodiscard]] QWidget& topBar() const { return *topBar_; }
    [[nodiscard]] QWidget& bottomBar() const { return *bottomBar_; }

signals:
    /// The mode, or which columns are shown.
    void changed();

private:
    void addPages();
    QWidget* makeStage();
    void arrange();
    void dealWidths();

    QMainWindow* window_;
    WindowViews views_;
    QWidget *topBar_ = new QWidget, *bottomBar_ = new QWidget;
    QSplitter *columns_, *left_;
    Pane* promptPane_ = new Pane(tr("Queries"));
    /// The user's own, and that of a comparison.
    QStackedWidget *lists_ = new QStackedWidget, *stages_ = new QStackedWidget;
    Toast* toast_ = nullptr;

    Mode mode_ = Mode::StepByStep;
    bool showsTexts_ = true, showsTree_ = true, showsHeat_ = false;
    /// Set while a whole space is in sight: whether the left column was, before that.
    std::optional<bool> showedTexts_;
    bool isProgram_ = false, isQuerying_ = false, isPresenting_ = false;
};

} // namespace konnex::workbench
