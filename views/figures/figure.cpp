#include "views/figures/figure.h"

#include "core/syntax/diagnostic.h"
#include "core/syntax/source.h"
#include "views/canvas/drawing.h"
#include "views/graph/graph_painter.h"
#include "views/meeting/meeting_painter.h"
#include "views/model/model_tables.h"
#include "views/profile/overview_picture.h"
#include "views/space/space_painter.h"
#include "views/whole/whole_scene.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QtMath>

namespace konnex::views {
namespace {

constexpr double figureMargin = 6;
constexpr double captionHeight = 18;

/// Room round the content, and for the lines that say what is left out.
Figure framed(const QRectF& content, const QString& caption, std::optional<QSize> frame,
              const std::function<void(Surface&, const QRectF&)>& paint, std::function<std::string()> dot,
              std::function<GraphData()> data) {
    constexpr double largestScale = 1.5;
    const QStringList lines =
        wrapped(caption, std::max(content.width(), frame ? roomIn(*frame, 1).width() : 480));
    QRectF text(0, content.bottom() + 2, 0, captionHeight * static_cast<double>(lines.size()));
    for (const QString& line : lines)
        text.setWidth(std::max(text.width(), widthOf(line, labelFont())));
    text.moveLeft(content.center().x() - text.width() / 2);
    QRectF bounds = layout::grown(content | text, figureMargin, figureMargin);
    if (frame) {
        const QPointF centre = bounds.center();
        bounds.setSize(QSizeF(*frame) / std::min({largestScale, frame->width() / bounds.width(),
                                                  frame->height() / bounds.height()}));
        bounds.moveCenter(centre);
    } else {
        bounds = bounds.toAlignedRect();
    }
    const auto paintAll = [=](Surface& surface) {
        paint(surface, layout::grown(bounds, 100, 100));
        QRectF place(text.topLeft(), QSizeF(text.width(), captionHeight));
        for (const QString& line : lines) {
            surface.text(place, line, {labelFont(), Theme::light().faintInk}, {"caption"});
            place.translate(0, captionHeight);
        }
    };
    return {bounds, paintAll, std::move(dot), frame, std::move(data)};
}

std::string pdfPageOf(const Figure& figure) {
    constexpr double pointsOfAPixel = 0.75;
    constexpr double longestPage = 14'400; // The most that PDF viewers accept.
    const QSizeF size = figure.size();
    const QSizeF page = size * std::min(pointsOfAPixel, longestPage / std::max(size.width(), size.height()));
    return pdfOf(page, [&](QPainter& painter, QPagedPaintDevice&) {
        paintFigure(painter, figure, {{}, page});
    });
}

std::string pngOf(const Figure& figure) {
    constexpr double longestSide = 16'000;
    constexpr double mostPixels = 64e6;
    const QSizeF size = figure.size();
    const double scale =
        std::min({figure.frame ? 1.0 : 2.0, longestSide / std::max(size.width(), size.height()),
                  std::sqrt(mostPixels / size.width() / size.height())});
    QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Theme::light().paper);
    QPainter painter(&image);
    paintFigure(painter, figure, image.rect());
    painter.end();
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data().toStdString();
}

} // namespace

QSizeF roomIn(QSize frame, double scale) {
    const int captionLines = frame.width() < 900 ? 2 : 1;
    constexpr double border = 2 * figureMargin + 2;
    return QSizeF(frame) / scale - QSizeF(border, border + 2 + captionLines * captionHeight);
}

Figure figureOf(const GraphScene& scene, std::optional<QSize> frame, const QRectF& alsoShown) {
    return framed(
        scene.bounds() | alsoShown, scene.caption, frame,
        [&scene](Surface& surface, const QRectF& all) {
            paintGraph(surface, scene, Theme::light(), {}, all);
        },
        [&scene] {
            return scene.level == Level::Map ? dotOf(scene.snapshot().map) : dotOf(scene.snapshot());
        },
        [&scene] { return dataOf(scene.snapshot()); });
}

Figure figureOf(const SpaceScene& scene, std::optional<QSize> frame) {
    return framed(
        scene.bounds(), scene.caption(), frame,
        [&scene](Surface& surface, const QRectF& all) {
            paintSpace(surface, scene, Theme::light(), {}, all);
        },
        [&scene] { return dotOf(scene.space()); }, [&scene] { return dataOf(scene.space()); });
}

Figure figureOf(std::shared_ptr<const WholeScene> scene, std::optional<QSize> frame) {
    const double margin = frame ? (frame->width() - scene->bounds().width()) / 2 : figureMargin;
    QRectF bounds = layout::grown(scene->bounds(), margin, margin).toAlignedRect();
    if (frame)
        bounds.setHeight(std::max<double>(bounds.height(), frame->height()));
    return {bounds, [=](Surface& surface) { scene->paint(surface, Theme::light(), {}, bounds); },
            [=] { return dotOf(scene->data()); },
            frame ? std::optional(bounds.size().toSize()) : std::nullopt, [=] { return scene->data(); }};
}

Figure figureOf(std::shared_ptr<const WorkProfile> profile, QSize frame) {
    const QRectF bounds({}, QSizeF(frame));
    return {bounds,
            [=](Surface& surface) { OverviewPicture(*profile, bounds).paint(surface, Theme::light()); },
            [=] { return dotOf(*profile); }, frame};
}

Figure figureOf(std::shared_ptr<const LeastModel> model, QSize frame) {
    const auto tables = std::make_shared<const ModelTables>(std::move(model), frame);
    return {{{}, frame},
            [=](Surface& surface) { tables->paint(surface, Theme::light(), {}); },
            [=] { return dotOf(tables->model()); },
            frame};
}

Figure figureOf(MeetingScene scene, std::size_t position) {
    const auto kept = std::make_shared<const MeetingScene>(std::move(scene));
    return {{{}, kept->frame},
            [=](Surface& surface) { paintMeeting(surface, *kept, Theme::light(), position); },
            [=] { return dotOf(*kept->meeting, position); },
            kept->frame.toSize()};
}

void paintFigure(QPainter& painter, const Figure& figure, const QRectF& area) {
    const double scale = area.width() / figure.bounds.width();
    painter.save();
    painter.translate(area.topLeft());
    painter.scale(scale, scale);
    painter.translate(-figure.bounds.topLeft());
    PainterSurface surface(painter);
    figure.paint(surface);
    painter.restore();
}

std::string pdfOf(QSizeF page, const std::function<void(QPainter&, QPagedPaintDevice&)>& paint) {
    QBuffer buffer;
    buffer.open(QBuffer::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setCreator("Konnex");
    pdf.setResolution(72);
    pdf.setPageSize(QPageSize(QSize(qCeil(page.width()), qCeil(page.height())), {}, QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    paint(painter, pdf);
    painter.end();
    return buffer.data().toStdString();
}

std::span<const FigureFormat> figureFormats() {
    static constexpr auto formats = std::to_array<FigureFormat>({
        {"svg", "SVG", svgOf},
        {"pdf", "PDF", pdfPageOf},
        {"png", "PNG", pngOf},
        {"dot", "Graphviz DOT", [](const Figure& figure) { return figure.dot(); }},
        {"tex", "TikZ", tikzOf},
    });
    return formats;
}

std::string endingOf(const std::filesystem::path& path) {
    return toQt(path.extension().string()).mid(1).toLower().toStdString();
}

bool namesData(const std::filesystem::path& path) {
    return endingOf(path) == "json" || endingOf(path) == "graphml";
}

void saveData(const GraphData& data, const std::filesystem::path& path) {
    writeAtomically(path, endingOf(path) == "json" ? jsonOf(data) : graphmlOf(data));
}

void saveFigure(const Figure& figure, const std::filesystem::path& path) {
    if (figure.data && namesData(path))
        return saveData(figure.data(), path);
    const auto format = std::ranges::find(figureFormats(), endingOf(path), &FigureFormat::ending);
    if (format == figureFormats().end())
        throw BadInput(path.string(), "the ending names no format of a picture",
                       figure.data ? "Use .svg, .pdf, .png, .dot, .tex, .json or .graphml."
                                   : "Use .svg, .pdf, .png, .dot or .tex.");
    writeAtomically(path, format->render(figure));
}

} // namespace konnex::views
