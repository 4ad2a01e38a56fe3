#include "views/figures/paper_pdf.h"

#include "core/platform/files.h"
#include "views/canvas/theme.h"
#include "views/figures/figure.h"
#include "views/space/fitting.h"
#include "views/space/space_scene.h"

#include <QAbstractTextDocumentLayout>
#include <QPagedPaintDevice>
#include <QPainter>
#include <QTextDocument>

namespace konnex::views {
namespace {

QString htmlOfPaper(const Paper& paper) {
    const auto escaped = [](const std::string& text) { return toQt(text).toHtmlEscaped(); };
    QString html = "<h2>" + escaped(paper.title) + "</h2>";
    for (const Paper::Block& block : paper.blocks) {
        if (block.kind != Paper::Block::Kind::Table) {
            html +=
                (block.kind == Paper::Block::Kind::Heading ? QString("<h3>%1</h3>") : QString("<p>%1</p>"))
                    .arg(escaped(block.text));
            continue;
        }
        html += "<table cellspacing=0 cellpadding=4 style='margin: 8px 0; border-collapse: collapse'>";
        for (const std::vector<std::string>& row : block.rows) {
            html += "<tr>";
            for (const std::string& cell : row)
                html += QString("<td style='padding-right: 14px; %1'>%2</td>")
                            .arg(&row == block.rows.data() ? "border-bottom: 1px solid gray; font-weight: 600"
                                                           : "",
                                 escaped(cell));
            html += "</tr>";
        }
        html += "</table>";
    }
    return html;
}

} // namespace

std::string pdfOf(const WrittenProof& proof) {
    constexpr QSizeF a4(595, 842);
    constexpr double margin = 56;
    constexpr double pointsPerPixel = 0.68;
    const QSizeF room = (a4 - QSizeF(2 * margin, 2 * margin)) / pointsPerPixel;
    QTextDocument document;
    document.setDefaultFont(clauseFont());
    document.setUseDesignMetrics(true);
    document.setHtml(htmlOfPaper(proof.paper));
    document.setPageSize(room);
    return pdfOf(a4, [&](QPainter& painter, QPagedPaintDevice& pages) {
        painter.translate(margin, margin);
        painter.scale(pointsPerPixel, pointsPerPixel);
        for (int page = 0; page < document.pageCount(); ++page) {
            QAbstractTextDocumentLayout::PaintContext context;
            context.clip = {{0, page * room.height()}, room};
            context.palette.setColor(QPalette::Text, Theme::light().ink);
            if (page > 0)
                pages.newPage();
            painter.save();
            painter.translate(0, -context.clip.top());
            painter.setClipRect(context.clip);
            document.documentLayout()->draw(&painter, context);
            painter.restore();
        }
        if (proof.tree.nodes.empty())
            return;
        const SpaceScene scene = fitted(proof.tree, {});
        const Figure tree = figureOf(scene);
        pages.newPage();
        paintFigure(painter, tree,
                    {{}, tree.size().scaled(tree.size().boundedTo(room), Qt::KeepAspectRatio)});
    });
}

void saveProof(const WrittenProof& proof, const std::filesystem::path& path) {
    const std::string ending = endingOf(path);
    if (ending != "txt" && ending != "md" && ending != "tex" && ending != "pdf")
        throw BadInput(path.string(), "a proof cannot be written with that ending",
                       "Use .txt, .md, .tex or .pdf.");
    writeAtomically(path, ending == "pdf" ? pdfOf(proof)
                                          : (ending == "tex"  ? latexOf
                                             : ending == "md" ? markdownOf
                                                              : plainTextOf)(proof.paper));
}

void saveResolutionTree(const WrittenProof& proof, const std::filesystem::path& path,
                        std::optional<QSize> frame) {
    if (proof.tree.nodes.empty())
        throw BadInput(path.string(), "there is no refutation to draw");
    const SpaceScene scene =
        fitted(proof.tree, {frame ? std::optional(roomIn(*frame, SpaceScene::legibleScale)) : std::nullopt});
    saveFigure(figureOf(scene, frame), path);
}

} // namespace konnex::views
