#pragma once

#include "app/workbench/comparing/compare_panel.h"
#include "app/workbench/dialogs/dialogs.h"
#include "app/workbench/help/lecture_bar.h"
#include "app/workbench/panels/exercise_bar.h"
#include "app/workbench/panels/find_bar.h"
#include "app/workbench/panels/problem_panel.h"
#include "views/graph/graph_view.h"
#include "views/panels/link_table.h"
#include "views/panels/prompt_panel.h"
#include "views/panels/reading_panel.h"
#include "views/panels/text_panel.h"
#include "views/panels/timeline.h"
#include "views/profile/profile_panel.h"
#include "views/space/space_panel.h"

#include <QLabel>

namespace konnex::workbench {

/// The widgets of the main window, which owns them once PanelRoom has given them their places.
struct WindowViews {
    ProblemPanel* problem = new ProblemPanel;
    views::GraphView* graph = new views::GraphView;
    views::SpacePanel* spaces = new views::SpacePanel;
    views::SpaceView* space = &spaces->view();
    views::LinkTable* links = new views::LinkTable;
    views::TextPanel* lesson = new views::TextPanel(QObject::tr("Lesson"));
    views::TextPanel* story = new views::TextPanel(QObject::tr("What happened"));
    views::ReadingPanel* reading = new views::ReadingPanel;
    QPlainTextEdit* clausalForm = new QPlainTextEdit;
    views::Timeline* timeline = new views::Timeline;
    ExerciseBar* exercise = new ExerciseBar;
    views::ProfilePanel* profile = new views::ProfilePanel;
    views::ListingView* listing = new views::ListingView;
    ComparePanel* comparison = new ComparePanel;
    LectureBar* lecture = new LectureBar;
    FindBar* find = new FindBar;
    QLabel* status = new QLabel;
    QLabel* outdated = plainLabel("outdated");
    views::PromptPanel* prompt = new views::PromptPanel;
    /// What the graph of a program leaves out.
    QLabel* graphNote = plainLabel("graphNote");
};

} // namespace konnex::workbench
