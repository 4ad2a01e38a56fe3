#pragma once

#include "app/workbench/running/session_presenter.h"

namespace konnex::workbench {

/// Asks the session about what the user selects, or wants help with, and shows its replies.
class Questions : public QObject {
    Q_OBJECT

public:
    Questions(SessionThread& session, SessionPresenter& presenter, const WindowViews& views, PanelRoom& room);

    void giveHint();
    void testModes();
    void checkIntegrity();

private:
    void selectLink(std::optional<Move> move);
    void selectClause(std::optional<ClauseId> id);
    void seekClause(ClauseId id, const QWidget* view);

    SessionThread* session_;
    SessionPresenter* presenter_;
    WindowViews views_;
    PanelRoom* room_;
    int hintLevel_ = 0;
};

} // namespace konnex::workbench
