#include "views/figures/paper_pdf.h"

#include "core/platform/files.h"
#include "views/figures/figure.h"
#include "views/figures/typesetting.h"
#include "views/space/fitting.h"
#include "views/space/space_painter.h"

#include <QPagedPaintDevice>
#include <QPainter>

namespace konnex::views {
namespace {

constexpr QSizeF a4(595, 842);
constexpr double paperMargin = 56;
constexpr double pointsPerPixel = 0.68;
constexpr QSizeF pageRoom = (a4 - QSizeF(2 * paperMargin, 2 * paperMargin)) * (1 / pointsPerPixel);

/// Each row of trees is a strip, in type of the same size as the text.
void addTrees(const Space& tree, bool isHeaded, QPainter& painter, std::vector<Strip>& strips) {
    constexpr double headingRoom = 90;
    const QSizeF room = pageRoom - QSizeF(0, headingRoom);
    const auto scene = std::make_shared<const SpaceScene>(inPages(tree, room));
    Paper heading;
    if (isHeaded)
        heading.blocks.push_back({Paper::Block::Kind::Heading, "The refutation as a tree"});
    if (!scene->caption().isEmpty())
        heading.blocks.push_back({Paper::Block::Kind::Paragraph, scene->caption().toStdString()});
    for (Strip& strip : stripsOf(heading, pageRoom))
        strips.emplace_back(std::move(strip)).staysWithNext = true;
    const bool isOnePage = scene->bounds().height() <= room.height();
    for (const QRectF& own : scene->rows()) {
        const QRectF row = layout::grown(own, 2, 2);
        const double scale = std::min({1.0, room.width() / row.width(), room.height() / row.height()});
        const auto paint = [=, &painter](Surface& surface, double top) {
            painter.save();
            painter.translate(room.width() / 2, top);
            painter.scale(scale, scale);
            painter.translate(-row.center().x(), -row.top());
            paintSpace(surface, *scene, Theme::light(), {}, row);
            painter.restore();
        };
        strips.push_back({scale * row.height(), paint, &own == scene->rows().data() ? 16.0 : 32.0,
                          isOnePage && &own != &scene->rows().back()});
    }
}

} // namespace

std::string pdfOfStrips(const std::function<std::vector<Strip>(QPainter&, QSizeF room)>& makeStrips) {
    return pdfOf(a4, [&](QPainter& painter, QPagedPaintDevice& device) {
        painter.translate(paperMargin, paperMargin);
        painter.scale(pointsPerPixel, pointsPerPixel);
        PainterSurface surface(painter);
        const std::vector<Strip> strips = makeStrips(painter, pageRoom);
        const std::vector<std::vector<PlacedStrip>> pages = pagesOf(strips, pageRoom.height());
        for (std::size_t page = 0; page < pages.size(); ++page) {
            if (page > 0)
                device.newPage();
            for (const auto& [strip, top] : pages[page])
                strip.paint(surface, top);
            if (pages.size() > 1)
                surface.text({0, pageRoom.height() + 24, pageRoom.width(), 16}, QString::number(page + 1),
                             {labelFont(), Theme::light().faintInk}, {});
        }
    });
}

std::string pdfOf(const WrittenProof& proof) {
    return pdfOfStrips([&](QPainter& painter, QSizeF room) {
        std::vector<Strip> strips;
        auto next = proof.paper.blocks.begin();
        const auto addUpTo = [&](std::size_t end, const Space& tree) {
            const auto first =
                std::exchange(next, proof.paper.blocks.begin() + static_cast<std::ptrdiff_t>(end));
            std::ranges::move(stripsOf({strips.empty() ? proof.paper.title : "", {first, next}}, room),
                              std::back_inserter(strips));
            if (!tree.nodes.empty())
                addTrees(tree, proof.treesOfParts.empty(), painter, strips);
        };
        for (const auto& [end, tree] : proof.treesOfParts)
            addUpTo(end, tree);
        addUpTo(proof.paper.blocks.size(), proof.tree);
        return strips;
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
