#include "app/workbench/lessons/lesson_editor.h"

#include "app/workbench/dialogs/dialogs.h"
#include "views/canvas/theme.h"

#include <QFileInfo>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>

namespace konnex::workbench {

using views::toQt;

namespace {

QString entryOfList(std::size_t index, const LectureStop& stop) {
    return QString("%1. ").arg(index + 1) + toQt(stop.title);
}

QPushButton* addPushButton(QBoxLayout& row, const char* name, const QString& title) {
    auto* button = new QPushButton(title);
    button->setObjectName(name);
    button->setAutoDefault(false);
    row.addWidget(button);
    return button;
}

} // namespace

LessonEditor::LessonEditor(Lecture& lesson, QWidget* parent)
    : QDialog(parent), lesson_(&lesson), lessonTitle_(new QLineEdit), title_(new QLineEdit),
      stops_(new QListWidget), text_(new QPlainTextEdit), question_(new QPlainTextEdit),
      answer_(new QPlainTextEdit), from_(new QSpinBox), to_(new QSpinBox), stride_(new QSpinBox) {
    setObjectName("lessonEditor");
    auto* columns = new QHBoxLayout;
    columns->setSpacing(2 * views::metrics::gap);
    columns->addLayout(makeList(), 2);
    columns->addWidget(form_ = makeForm(), 3);
    auto* buttons = new QHBoxLayout;
    QLabel* note = plainLabel("lessonNote");
    note->setText(tr("Each change is saved at once."));
    note->setForegroundRole(QPalette::PlaceholderText);
    buttons->addWidget(note, 1);
    connect(addPushButton(*buttons, "playStop", tr("&Play from this stop")), &QPushButton::clicked, this,
            [this] {
                accept();
                if (stops_->currentRow() >= 0)
                    emit playWanted(static_cast<std::size_t>(stops_->currentRow()));
            });
    connect(addPushButton(*buttons, "closeLesson", tr("Close")), &QPushButton::clicked, this,
            &QDialog::accept);
    auto* rows = new QVBoxLayout(this);
    rows->addLayout(columns, 1);
    rows->addLayout(buttons);
    resize(820, 460);
}

QLayout* LessonEditor::makeList() {
    lessonTitle_->setObjectName("lessonTitle");
    lessonTitle_->setAccessibleName(tr("The title of the lesson"));
    lessonTitle_->setPlaceholderText(lessonTitle_->accessibleName());
    stops_->setObjectName("stops");
    stops_->setAccessibleName(tr("Stops"));
    auto* buttons = new QHBoxLayout;
    connect(addPushButton(*buttons, "stopUp", tr("&Up")), &QPushButton::clicked, this, [this] { shift(-1); });
    connect(addPushButton(*buttons, "stopDown", tr("&Down")), &QPushButton::clicked, this,
            [this] { shift(1); });
    connect(addPushButton(*buttons, "removeStop", tr("&Remove")), &QPushButton::clicked, this,
            &LessonEditor::remove);
    connect(stops_, &QListWidget::currentRowChanged, this, &LessonEditor::showStop);
    connect(lessonTitle_, &QLineEdit::textEdited, this, [this](const QString& title) {
        lesson_->title = title.simplified().toStdString();
        emit changed();
    });
    auto* column = new QVBoxLayout;
    column->addWidget(lessonTitle_);
    column->addWidget(stops_, 1);
    column->addLayout(buttons);
    return column;
}

QWidget* LessonEditor::makeForm() {
    auto* whole = new QWidget;
    auto* form = new QFormLayout(whole);
    form->setContentsMargins({});
    const auto add = [&](const char* name, const QString& label, QWidget* field) {
        field->setObjectName(name);
        form->addRow(label, field);
    };
    add("stopTitle", tr("&Title"), title_);
    add("stopText", tr("&Say"), text_);
    add("stopQuestion", tr("As&k"), question_);
    add("stopAnswer", tr("&Answer"), answer_);
    add("stopFrom", tr("Ask at st&ep"), from_);
    add("stopTo", tr("A&nswer at step"), to_);
    add("stopStride", tr("Steps a c&lick"), stride_);
    connect(title_, &QLineEdit::textChanged, this, &LessonEditor::takeFields);
    for (QPlainTextEdit* field : {text_, question_, answer_}) {
        field->setTabChangesFocus(true);
        connect(field, &QPlainTextEdit::textChanged, this, &LessonEditor::takeFields);
    }
    for (QSpinBox* field : {from_, to_, stride_}) {
        field->setRange(field == stride_ ? 1 : 0, LectureStop::mostSteps);
        connect(field, &QSpinBox::valueChanged, this, &LessonEditor::takeFields);
    }
    return whole;
}

void LessonEditor::edit(std::size_t stop) {
    setWindowTitle(tr("Lesson: %1").arg(QFileInfo(QFile::decodeName(lesson_->name.c_str())).fileName()));
    lessonTitle_->setText(toQt(lesson_->title));
    list(static_cast<int>(stop));
    show();
    raise();
    activateWindow();
    title_->setFocus();
    title_->selectAll();
}

void LessonEditor::list(int chosen) {
    stops_->clear();
    for (std::size_t i = 0; i < lesson_->stops.size(); ++i)
        stops_->addItem(entryOfList(i, lesson_->stops[i]));
    stops_->setCurrentRow(std::min(chosen, stops_->count() - 1));
    showStop(stops_->currentRow());
}

void LessonEditor::showStop(int row) {
    const bool isThere = row >= 0 && row < std::ssize(lesson_->stops);
    const LectureStop stop = isThere ? lesson_->stops[row] : LectureStop();
    form_->setEnabled(isThere);
    isShowing_ = true;
    title_->setText(toQt(stop.title));
    text_->setPlainText(toQt(stop.text));
    question_->setPlainText(toQt(stop.question));
    answer_->setPlainText(toQt(stop.answer));
    from_->setValue(static_cast<int>(stop.position));
    to_->setValue(static_cast<int>(stop.positionOfAnswer));
    stride_->setValue(static_cast<int>(stop.stride));
    isShowing_ = false;
}

void LessonEditor::takeFields() {
    if (isShowing_ || stops_->currentRow() < 0)
        return;
    const auto row = static_cast<std::size_t>(stops_->currentRow());
    LectureStop& stop = lesson_->stops[row];
    stop.title = title_->text().simplified().toStdString();
    stop.text = text_->toPlainText().simplified().toStdString();
    stop.question = question_->toPlainText().simplified().toStdString();
    stop.answer = answer_->toPlainText().simplified().toStdString();
    stop.position = from_->value();
    const std::size_t last = std::max(from_->value(), to_->value());
    // The counts of steps were those at the old end.
    if (std::exchange(stop.positionOfAnswer, last) != last)
        stop.steps = {};
    stop.stride = stride_->value();
    stops_->currentItem()->setText(entryOfList(row, stop));
    emit changed();
}

void LessonEditor::shift(int direction) {
    const int row = stops_->currentRow();
    if (row < 0 || row + direction < 0 || row + direction >= stops_->count())
        return;
    std::swap(lesson_->stops[row], lesson_->stops[row + direction]);
    list(row + direction);
    emit changed();
}

void LessonEditor::remove() {
    const int row = stops_->currentRow();
    if (row < 0)
        return;
    askWhether(this, tr("Remove this stop"), tr("Remove stop %1? This cannot be undone.").arg(row + 1),
               QMessageBox::Yes, [this, row](QMessageBox::StandardButton) {
                   lesson_->stops.erase(lesson_->stops.begin() + row);
                   list(row);
                   emit changed();
               });
}

} // namespace konnex::workbench
