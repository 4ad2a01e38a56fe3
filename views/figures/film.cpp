#include "views/figures/film.h"

#include "core/syntax/source.h"
#include "views/canvas/theme.h"
#include "views/graph/composing/composer.h"
#include "views/space/fitting.h"

#include <QPagedPaintDevice>
#include <QPainter>
#include <fmt/format.h>

namespace konnex::views {
namespace {

// In pixels, of which a PDF makes three quarters of a point.
constexpr int pageMargin = 16;
constexpr int titleRoom = 36;
constexpr int storyRoom = 104;

/// The first line is the heading: the verdict and its answers, once there is one.
QStringList captionOf(const Snapshot& snapshot) {
    QStringList lines;
    QStringList answers;
    for (const WrittenAnswer& answer : snapshot.verdict.answers)
        answers << toQt(textOf(answer));
    if (snapshot.verdict.status != Status::Open)
        lines << (answers.empty() ? QString() : answers.join(";  ") + ".  ") +
                     toQt(snapshot.verdict.sentence);
    for (const StoryLine& line : snapshot.story)
        lines << toQt(headed(snapshot, line));
    return lines;
}

constexpr std::string_view pageTemplate =
#include "replay.html.inc"
    ;

} // namespace

Film::Film(std::string title, const std::vector<std::shared_ptr<const Snapshot>>& snapshots,
           const std::vector<Spot>& spots, QSize page, std::optional<Shape> shape)
    : title_(std::move(title)), page_(page) {
    const QRect pictures =
        QRect({}, page).adjusted(pageMargin, titleRoom, -pageMargin, -std::min(storyRoom, page.height() / 5));
    const bool hasGraph =
        std::ranges::any_of(snapshots, [](const auto& snapshot) { return !snapshot->graph.clauses.empty(); });
    const int split = pictures.width() * (hasGraph ? 64 : 25) / 100;
    graphArea_ = {pictures.topLeft(), QSize(split, pictures.height())};
    spaceArea_ = pictures.adjusted(split, 0, 0, 0);
    Composer composer;
    composer.choices().shape = shape;
    composer.arrangement().restore(spots);
    SpaceFrame spaceFrame{roomIn(spaceArea_.size(), SpaceScene::legibleScale)};
    for (const std::shared_ptr<const Snapshot>& snapshot : snapshots) {
        GraphScene graph = composer.compose(
            {snapshot, &snapshot->graph},
            {.size = roomIn(graphArea_.size(), legibleScale), .expectsSteps = true, .isFixed = true});
        frames_.push_back(
            {snapshot, std::move(graph), fitted(snapshot->space, spaceFrame), composer.layouts()});
        spaceFrame.style = frames_.back().space.style();
    }
}

std::array<Figure, 2> Film::figuresOf(const Frame& frame) const {
    const QSizeF room = roomIn(graphArea_.size(), legibleScale);
    QRectF all;
    for (const Frame& other : frames_)
        if (other.layout == frame.layout && other.graph.level == frame.graph.level &&
            frame.graph.level != Level::Neighbourhood)
            all |= other.graph.bounds();
    const bool fits = all.width() <= room.width() && all.height() <= room.height();
    return {figureOf(frame.graph, graphArea_.size(), fits ? all : QRectF()),
            figureOf(frame.space, spaceArea_.size())};
}

std::string Film::pdf() const {
    constexpr double pointsOfAPixel = 0.75;
    return pdfOf(QSizeF(page_) * pointsOfAPixel, [&](QPainter& painter, QPagedPaintDevice& pages) {
        QFont heading = clauseFont();
        heading.setWeight(QFont::DemiBold);
        heading.setPixelSize(17);
        painter.scale(pointsOfAPixel, pointsOfAPixel);
        const double width = page_.width() - 2 * pageMargin;
        const QRectF story(QPointF(pageMargin, graphArea_.bottom() + 24),
                           QPointF(pageMargin + width, page_.height() - 4));
        for (const Frame& frame : frames_) {
            if (&frame != &frames_.front())
                pages.newPage();
            const std::array figures = figuresOf(frame);
            paintFigure(painter, figures[0], graphArea_);
            paintFigure(painter, figures[1], spaceArea_);
            const QStringList lines = captionOf(*frame.snapshot);
            painter.setPen(Theme::light().ink);
            painter.setFont(heading);
            painter.drawText(QPointF(pageMargin, titleRoom - 8), cutToWidth(toQt(title_), heading, width));
            painter.drawText(story.topLeft() - QPointF(0, 6), cutToWidth(lines.front(), heading, width));
            painter.setFont(labelFont());
            constexpr qsizetype mostLines = 5;
            painter.drawText(story, Qt::TextWordWrap,
                             lines.mid(1).join(lines.size() > mostLines ? "  " : "\n"));
        }
    });
}

std::string Film::html() const {
    std::string sections;
    int pictures = 0;
    for (const Frame& frame : frames_) {
        sections += "<section><div class=\"pictures\">";
        for (const Figure& figure : figuresOf(frame))
            sections += svgElementOf(figure, fmt::format("picture{}", ++pictures));
        sections += "</div>";
        for (const QString& line : captionOf(*frame.snapshot))
            sections += "<p>" + line.toHtmlEscaped().toStdString() + "</p>";
        sections += "</section>\n";
    }
    return fmt::format(pageTemplate, toQt(title_).toHtmlEscaped().toStdString(), frames_.size() - 1, sections,
                       graphArea_.width(), spaceArea_.width());
}

void Film::save(const std::filesystem::path& path) const {
    const std::string ending = endingOf(path);
    if (ending != "pdf" && ending != "html")
        throw BadInput(path.string(), "a whole run is written as .pdf or .html");
    writeAtomically(path, ending == "pdf" ? pdf() : html());
}

} // namespace konnex::views
