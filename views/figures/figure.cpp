#include "views/figures/figure.h"

#include "core/session/atomic_file.h"
#include "core/syntax/diagnostic.h"
#include "views/drawing.h"
#include "views/graph_painter.h"
#include "views/omissions.h"
#include "views/space_painter.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QtMath>

namespace konnex::views {
namespace {

/// Room round the content, and for a line that says what is left out.
Figure framed(QRectF content, const QString& caption, std::function<void(QPainter&, const QRectF&)> paint,
              std::function<std::string()> dot) {
    const QRectF line(content.bottomLeft() + QPointF(0, 4), labelSize(caption));
    const QRectF bounds = layout::grown(caption.isEmpty() ? content : content | line, 6, 6).toAlignedRect();
    return {bounds,
            [=](QPainter& painter) {
                paint(painter, layout::grown(bounds, 100, 100));
                if (!caption.isEmpty())
                    drawCentred(painter, line, caption, labelFont(), Theme::light().faintInk);
            },
            std::move(dot)};
}

void paintScaled(QPainter& painter, const Figure& figure, double scale) {
    painter.scale(scale, scale);
    painter.translate(-figure.bounds.topLeft());
    figure.paint(painter);
}

std::string pdfPageOf(const Figure& figure) {
    constexpr double pointsOfAPixel = 0.75;
    constexpr double longestPage = 14'400; // The most that PDF viewers accept.
    const double scale =
        std::min(pointsOfAPixel, longestPage / std::max(figure.bounds.width(), figure.bounds.height()));
    return pdfOf(figure.bounds.size() * scale,
                 [&](QPainter& painter, QPagedPaintDevice&) { paintScaled(painter, figure, scale); });
}

std::string pngOf(const Figure& figure) {
    constexpr double longestSide = 16'000;
    constexpr double mostPixels = 64e6;
    const QSizeF size = figure.bounds.size();
    const double scale = std::min({2.0, longestSide / std::max(size.width(), size.height()),
                                   std::sqrt(mostPixels / size.width() / size.height())});
    QImage image((size * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Theme::light().paper);
    QPainter painter(&image);
    paintScaled(painter, figure, scale);
    painter.end();
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data().toStdString();
}

} // namespace

Figure figureOf(const GraphScene& scene) {
    return framed(
        scene.bounds(), omissionsOf(scene.snapshot()),
        [&scene](QPainter& painter, const QRectF& all) {
            paintGraph(painter, scene, Theme::light(), {.forPrint = true}, all, 1);
        },
        [&scene] { return dotOf(scene.snapshot()); });
}

Figure figureOf(const SpaceScene& scene) {
    return framed(
        scene.bounds(), omissionsOf(scene.space()),
        [&scene](QPainter& painter, const QRectF& all) {
            paintSpace(painter, scene, Theme::light(), {}, all, 1);
        },
        [&scene] { return dotOf(scene.space()); });
}

std::string svgOf(const Figure& figure) {
    QBuffer buffer;
    QSvgGenerator svg;
    svg.setOutputDevice(&buffer);
    svg.setResolution(96);
    svg.setSize(figure.bounds.size().toSize());
    svg.setViewBox(figure.bounds);
    svg.setTitle("Konnex");
    svg.setDescription("Drawn by Konnex");
    QPainter painter(&svg);
    painter.fillRect(figure.bounds, Theme::light().paper);
    figure.paint(painter);
    painter.end();
    // Qt names one font only, opens a group for each change of pen, and passes on characters that XML
    // forbids.
    static const QRegularExpression emptyGroup(R"(<g [^<>]*>\s*</g>\s*)");
    static const QRegularExpression forbidden(R"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])");
    return QString::fromUtf8(buffer.data())
        .replace(R"(font-family="Inter")", R"(font-family="Inter, Helvetica, Arial, sans-serif")")
        .remove(emptyGroup)
        .replace(forbidden, QChar(QChar::ReplacementCharacter))
        .toStdString();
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

void saveFigure(const Figure& figure, const std::filesystem::path& path) {
    const auto format = std::ranges::find(figureFormats(), endingOf(path), &FigureFormat::ending);
    if (format == figureFormats().end())
        throw BadInput(path.string(), "the ending names no format of a picture",
                       "Use .svg, .pdf, .png, .dot or .tex.");
    writeAtomically(path, format->render(figure));
}

} // namespace konnex::views
