#include "app/workbench/help/manual.h"

#include <QFile>
#include <QListWidget>
#include <QScreen>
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

} // namespace

void showManual(QWidget* parent) {
    auto* window = parent->findChild<QSplitter*>("manual");
    if (window == nullptr) {
        window = new QSplitter(parent);
        window->setObjectName("manual");
        window->setWindowFlag(Qt::Window);
        window->setWindowTitle(QObject::tr("Konnex manual"));
        auto* contents = new QListWidget(window);
        auto* page = new ManualPage(window);
        page->document()->setDocumentMargin(14);
        for (const char* name :
             {"workbench", "student",  "lecturer", "researcher", "spaces",    "pictures",  "by-hand",
              "rounds",    "homework", "lessons",  "textbook",   "search",    "comparing", "teaching",
              "notation",  "calculus", "prover",   "prolog",     "programs",  "global",    "command-line",
              "sessions",  "limits",   "sources",  "installing", "benchmarks"}) {
            QFile file(QString(":/docs/%1.md").arg(name));
            if (file.open(QFile::ReadOnly))
                (new QListWidgetItem(QString::fromUtf8(file.readLine()).mid(2).trimmed(), contents))
                    ->setData(Qt::UserRole, QUrl("qrc" + file.fileName()));
        }
        QObject::connect(contents, &QListWidget::currentItemChanged, page,
                         [page](const QListWidgetItem* item) {
                             if (item != nullptr)
                                 page->setSource(item->data(Qt::UserRole).toUrl());
                         });
        contents->setCurrentRow(0);
        window->resize(QSize(1080, 680).boundedTo(parent->screen()->availableSize() - QSize(40, 60)));
        window->setSizes({180, 900});
    }
    window->show();
    window->raise();
}

} // namespace konnex::workbench
