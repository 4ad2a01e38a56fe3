#include "app/workbench/manual.h"

#include <QFile>
#include <QListWidget>
#include <QSplitter>
#include <QTextBrowser>

namespace konnex::workbench {

void showManual(QWidget* parent) {
    auto* window = parent->findChild<QSplitter*>("manual");
    if (window == nullptr) {
        window = new QSplitter(parent);
        window->setObjectName("manual");
        window->setWindowFlag(Qt::Window);
        window->setWindowTitle(QObject::tr("Konnex manual"));
        auto* contents = new QListWidget(window);
        auto* page = new QTextBrowser(window);
        page->document()->setDocumentMargin(14);
        for (const char* name :
             {"workbench", "tutorial", "teaching", "notation", "calculus", "prover", "programs", "global",
              "command-line", "sessions", "limits", "sources", "installing", "benchmarks"}) {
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
        window->resize(980, 680);
        window->setSizes({180, 800});
    }
    window->show();
    window->raise();
}

} // namespace konnex::workbench
