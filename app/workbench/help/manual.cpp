#include "app/workbench/help/manual.h"

#include <QFile>
#include <QListWidget>
#include <QRegularExpression>
#include <QScreen>
#include <QShortcut>
#include <QSplitter>
#include <QTextBrowser>

namespace konnex::workbench {
namespace {

/// Shrinks pictures to the width of the page.
class ManualPage : public QTextBrowser {
public:
    using QTextBrowser::QTextBrowser;

    QVariant loadResource(int type, const QUrl& name) override {
        constexpr int margins = 50;
        QVariant data = QTextBrowser::loadResource(type, name);
        QImage image = type == QTextDocument::ImageResource ? QImage::fromData(data.toByteArray()) : QImage();
        const int room = std::max(600, width() - margins);
        if (image.width() <= room)
            return data;
        image = image.scaledToWidth(qRound(room * devicePixelRatio()), Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        return image;
    }
};

/// The README has the contents: a heading for each kind of reader, and a row for each page.
void listPages(QListWidget& contents) {
    QFile readMe(":/README.md");
    const QString text = readMe.open(QFile::ReadOnly) ? QString::fromUtf8(readMe.readAll()) : QString();
    const QRegularExpression entry(R"(^### (.+)|^\| \[(.+?)\]\((docs/.+?)\))",
                                   QRegularExpression::MultilineOption);
    QFont heading = contents.font();
    heading.setWeight(QFont::DemiBold);
    for (const QRegularExpressionMatch& match : entry.globalMatch(text)) {
        auto* item = new QListWidgetItem(match.captured(1) + match.captured(2), &contents);
        if (match.capturedLength(3) > 0) {
            item->setData(Qt::UserRole, QUrl("qrc:/" + match.captured(3)));
        } else {
            item->setFlags(Qt::NoItemFlags);
            item->setFont(heading);
        }
    }
}

} // namespace

void showManual(QWidget* parent) {
    auto* window = parent->findChild<QSplitter*>("manual");
    if (window == nullptr) {
        window = new QSplitter(parent);
        window->setObjectName("manual");
        window->setWindowFlag(Qt::Window);
        window->setWindowTitle(QObject::tr("Konnex manual"));
        new QShortcut(QKeySequence::Cancel, window, window, &QWidget::close);
        auto* contents = new QListWidget(window);
        auto* page = new ManualPage(window);
        page->document()->setDocumentMargin(14);
        listPages(*contents);
        QObject::connect(contents, &QListWidget::currentItemChanged, page,
                         [page](const QListWidgetItem* item) {
                             if (item != nullptr && item->data(Qt::UserRole).isValid())
                                 page->setSource(item->data(Qt::UserRole).toUrl());
                         });
        contents->setCurrentRow(1);
        window->resize(QSize(1080, 680).boundedTo(parent->screen()->availableSize() - QSize(40, 60)));
        window->setSizes({220, 860});
    }
    // In a page, show() would cover everything, and leave no frame to close it by.
    window->showNormal();
    window->raise();
}

} // namespace konnex::workbench
