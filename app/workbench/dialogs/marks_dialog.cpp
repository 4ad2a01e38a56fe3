#include "app/workbench/dialogs/marks_dialog.h"

#include "app/workbench/dialogs/dialogs.h"
#include "core/platform/files.h"
#include "core/session/load.h"
#include "views/canvas/theme.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTreeWidget>
#include <QVBoxLayout>

namespace konnex::workbench {

MarksDialog::MarksDialog(ProblemText problem, std::vector<Setting> settings, const QStringList& paths,
                         QWidget* parent)
    : QDialog(parent), summary_(plainLabel("marksSummary")), feedback_(plainLabel("marksFeedback")),
      table_(new QTreeWidget) {
    setWindowTitle(tr("Marks"));
    setAttribute(Qt::WA_DeleteOnClose);
    table_->setObjectName("marks");
    table_->setAccessibleName(tr("Marks"));
    table_->setRootIsDecorated(false);
    table_->setUniformRowHeights(true);
    feedback_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    table_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->setSortingEnabled(true);
    table_->sortByColumn(0, Qt::AscendingOrder);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QPushButton* save = buttons->addButton(tr("&Save as CSV…"), QDialogButtonBox::ActionRole);
    for (QPushButton* button : {save, buttons->button(QDialogButtonBox::Close)})
        button->setAutoDefault(false);
    auto* column = new QVBoxLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{summary_, table_, feedback_, buttons})
        column->addWidget(part);
    resize(960, 520);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(save, &QPushButton::clicked, this, &MarksDialog::saveCsv);
    connect(table_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* row) {
        feedback_->setText(row != nullptr && columns_.hasPoints()
                               ? row->text(table_->columnCount() - 1).replace(" Part ", "\nPart ")
                               : QString());
    });
    connect(table_, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* row, int column) {
        constexpr int firstPart = 2;
        const Mark mark = marks_.at(row->data(0, Qt::UserRole).toULongLong());
        const bool isOnAPart = column >= firstPart && column - firstPart < std::ssize(mark.parts);
        emit chosen(QFile::decodeName(mark.file.c_str()),
                    mark.parts.empty() ? PartMark() : mark.parts[isOnAPart ? column - firstPart : 0]);
    });
    worker_.post([this, problem = std::move(problem), settings = std::move(settings),
                  paths]() -> views::Worker::Reply {
        try {
            markAll(problem, settings, paths);
            return {};
        } catch (const std::exception& failure) {
            return [this, why = views::toQt(failure.what())] {
                summary_->setText(tr("Nothing can be marked. %1").arg(why));
            };
        }
    });
}

// On the worker's thread.
void MarksDialog::markAll(const ProblemText& problem, const std::vector<Setting>& settings,
                          const QStringList& paths) {
    Source source(problem.name, problem.text);
    source.bundle(problem.includes);
    Budget budget({}, worker_.stopFlag());
    Marker marker(loadEveryPart(source, settings, budget), worker_.stopFlag());
    worker_.tell([this, table = MarkTable(marker.set())] { head(table); });
    std::vector<std::string> native;
    std::ranges::transform(paths, std::back_inserter(native), nativePath);
    const std::vector<std::filesystem::path> files = marker.collect(native);
    for (std::size_t i = 0; i < files.size() && !*worker_.stopFlag(); ++i)
        worker_.tell([this, mark = marker.mark(files[i]), count = files.size()] { add(mark, count); });
}

void MarksDialog::head(const MarkTable& table) {
    columns_ = table;
    QStringList headings;
    for (const std::string& heading : table.headings())
        headings << views::toQt(capitalised(heading));
    table_->setHeaderLabels(headings);
    // The feedback on the chosen row stands under the table.
    table_->setColumnHidden(table_->columnCount() - 1, table.hasPoints());
}

void MarksDialog::add(const Mark& mark, std::size_t expected) {
    const std::vector<std::string> cells = columns_.cells(mark);
    auto* row = new QTreeWidgetItem;
    for (std::size_t i = 0; i < cells.size(); ++i) {
        bool isNumber = false;
        const QString text = views::toQt(cells[i]);
        const double number = text.toDouble(&isNumber);
        const bool isAPath = cells[i] == mark.file || cells[i] == mark.twin;
        row->setData(static_cast<int>(i), Qt::DisplayRole,
                     isAPath    ? QFileInfo(text).fileName()
                     : isNumber ? QVariant(number)
                                : QVariant(text));
    }
    row->setData(0, Qt::UserRole, qulonglong{marks_.size()});
    row->setToolTip(0, "<p>" + views::toQt(mark.file).toHtmlEscaped() + "</p>");
    if (columns_.hasPoints() ? mark.error.has_value() : !mark.isSolved)
        row->setForeground(1, views::Theme::current().danger);
    table_->addTopLevelItem(row);
    marks_.push_back(mark);
    summary_->setText(
        marks_.size() < expected
            ? tr("Marking %1 of %2…").arg(marks_.size()).arg(expected)
            : views::toQt(columns_.summary(marks_)) +
                  (columns_.hasPoints()
                       ? tr(". Click a row for its feedback, and double-click a mark to open that work.")
                       : tr(". Double-click a row to open that proof.")));
}

void MarksDialog::saveCsv() {
    askWhereToSave(
        this, tr("Save the marks"), "marks.csv", {tr("Spreadsheets (*.csv)")}, [this](const QString& path) {
            try {
                writeAtomically(nativePath(path), std::string(columns_.hasPoints() ? "" : byteOrderMark) +
                                                      columns_.csv(marks_));
            } catch (const BadInput& bad) {
                complain(this, views::toQt(bad.what()));
            }
        });
}

} // namespace konnex::workbench
