#include "app/workbench/panes/space_tabs.h"

namespace konnex::workbench {

SpaceTabs::SpaceTabs(views::ProfilePanel* profile, views::WholeView* whole) {
    setObjectName("spaceTabs");
    whole->setObjectName("whole");
    setAccessibleName(tr("Picture of the search space"));
    setExpanding(false);
    setDocumentMode(true);
    setDrawBase(false);
    setTabToolTip(addTab(tr("This run")), tr("The steps that have been taken, and where the work went"));
    setTabToolTip(addTab(tr("Levels")), tr("Every clause that each calculus can derive"));
    setTabToolTip(addTab(tr("Choices")), tr("Every graph that some order of links can reach"));
    pages_->addWidget(profile);
    pages_->addWidget(whole);
    connect(this, &QTabBar::currentChanged, pages_,
            [this] { pages_->setCurrentIndex(page() == SpacePage::ThisRun ? 0 : 1); });
}

} // namespace konnex::workbench
