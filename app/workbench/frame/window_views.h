#pragma once

#include "app/workbench/comparing/compare_panel.h"
#include "app/workbench/frame/timeline_bar.h"
#include "app/workbench/panes/exercise_bar.h"
#include "app/workbench/panes/find_bar.h"
#include "app/workbench/panes/lecture_bar.h"
#include "app/workbench/panes/problem_panel.h"
#include "app/workbench/panes/session_pane.h"
#include "app/workbench/panes/sheet_bar.h"
#include "app/workbench/panes/space_tabs.h"
#include "app/workbench/panes/texts_pane.h"
#include "views/panels/clause_list_view.h"
#include "views/panels/link_table.h"
#include "views/panels/prompt_panel.h"
#include "views/panels/reading_panel.h"
#include "views/profile/profile_panel.h"

namespace konnex::workbench {

/// The widgets of the main window, which owns them once WindowFrame has given them their places.
struct WindowViews {
    SessionThread* thread;
    views::ProfilePanel* profile = new views::ProfilePanel;
    views::WholeView* whole = new views::WholeView;
    SpaceTabs* spaceTabs = new SpaceTabs(profile, whole);
    SessionPane* stage = new SessionPane(*thread, spaceTabs->pages(), {});
    views::GraphView* graph = &stage->graph();
    views::SpaceView* space = &stage->space();
    ComparePanel* comparison = new ComparePanel;

    TextsPane* texts = new TextsPane;
    ProblemPanel* problem = new ProblemPanel;
    views::ReadingPanel* reading = new views::ReadingPanel;
    views::ClauseListView* clauses = new views::ClauseListView;
    views::TextPanel* lesson = new views::TextPanel(QObject::tr("Notes"));
    QPlainTextEdit* clausalForm = new QPlainTextEdit;
    views::LinkTable* links = new views::LinkTable;
    views::TextPanel* machine = new views::TextPanel(QObject::tr("Machine"));
    views::PromptPanel* prompt = new views::PromptPanel;

    SheetBar* sheet = new SheetBar;
    ExerciseBar* exercise = new ExerciseBar;
    LectureBar* lecture = new LectureBar;
    FindBar* find = new FindBar;
    TimelineBar* timeline = new TimelineBar;
};

} // namespace konnex::workbench
