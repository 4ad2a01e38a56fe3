#include "views/figures/slides.h"

#include "views/canvas/drawing.h"
#include "views/canvas/theme.h"

#include <QPagedPaintDevice>
#include <QPainter>
#include <fmt/format.h>

namespace konnex::views {
namespace {

// In pixels, of which a PDF makes three quarters of a point.
constexpr int pageMargin = 16;
constexpr int titleRoom = 36;
constexpr int storyRoom = 104;

constexpr std::string_view pageTemplate =
#include "replay.html.inc"
    ;

Slides::Slide slideAt(const Slides& slides, std::size_t index) {
    Slides::Slide slide = slides.slide(index);
    if (const std::size_t passed = index == 0 ? 0
                                              : std::max(slides.steps[index], slides.steps[index - 1] + 1) -
                                                    slides.steps[index - 1] - 1;
        passed > 0)
        slide.lines.insert(
            1, QObject::tr("(%1 passed over since the last picture.)").arg(countOf(passed, "step")));
    return slide;
}

void paintListing(QPainter& painter, QPagedPaintDevice& pages, const Slides& slides) {
    constexpr int pitch = 22;
    const int linesOfAPage = std::max(1, (slides.page.height() - titleRoom) / pitch);
    painter.setFont(clauseFont());
    for (int i = 0; i < slides.listing.size(); ++i) {
        if (i % linesOfAPage == 0)
            pages.newPage();
        painter.drawText(pageMargin, titleRoom + pitch * (i % linesOfAPage),
                         cutToWidth(slides.listing[i], clauseFont(), slides.page.width() - 2 * pageMargin));
    }
}

/// In the largest type that fits.
void paintSpeech(QPainter& painter, const std::array<QString, 2>& speech, const QRectF& area) {
    constexpr int largest = 22;
    constexpr int smallest = 11;
    constexpr double gap = 5;
    std::array fonts{clauseFont(), clauseFont()};
    fonts[1].setWeight(QFont::DemiBold);
    std::array<double, 2> heights{};
    for (int size = largest;
         size >= smallest && (size == largest || heights[0] + gap + heights[1] > area.height()); --size) {
        for (std::size_t i = 0; i < 2; ++i) {
            fonts.at(i).setPixelSize(size);
            painter.setFont(fonts.at(i));
            heights.at(i) = speech.at(i).isEmpty()
                                ? 0
                                : painter.boundingRect(area, Qt::TextWordWrap, speech.at(i)).height();
        }
    }
    for (std::size_t i = 0; i < 2; ++i) {
        painter.setFont(fonts.at(i));
        painter.drawText(area.adjusted(0, i == 0 ? 0 : heights[0] + gap, 0, 0), Qt::TextWordWrap,
                         speech.at(i));
    }
}

std::string pdfOfSlides(const Slides& slides) {
    constexpr double pointsOfAPixel = 0.75;
    return pdfOf(QSizeF(slides.page) * pointsOfAPixel, [&](QPainter& painter, QPagedPaintDevice& pages) {
        QFont heading = clauseFont();
        heading.setWeight(QFont::DemiBold);
        heading.setPixelSize(17);
        painter.scale(pointsOfAPixel, pointsOfAPixel);
        const QRect pictures = Slides::roomForPictures(slides.page);
        const double width = pictures.width();
        const QRectF story(QPointF(pageMargin, pictures.bottom() + 24),
                           QPointF(pageMargin + width, slides.page.height() - 4));
        for (std::size_t index = 0; index < slides.steps.size(); ++index) {
            if (index > 0)
                pages.newPage();
            const Slides::Slide slide = slideAt(slides, index);
            QPointF corner = pictures.topLeft();
            for (const Figure& figure : slide.figures) {
                paintFigure(painter, figure, {corner, figure.size()});
                corner.rx() += figure.size().width();
            }
            painter.setPen(Theme::light().ink);
            painter.setFont(heading);
            painter.drawText(
                QPointF(pageMargin, titleRoom - 8),
                cutToWidth(slide.title.isEmpty() ? toQt(slides.title) : slide.title, heading, width));
            if (slide.speech) {
                const int top = Slides::roomForPictures(Slides::besideSpeech(slides.page)).bottom() + 8;
                paintSpeech(painter, *slide.speech, {QPointF(pageMargin, top), story.bottomRight()});
                continue;
            }
            painter.drawText(story.topLeft() - QPointF(0, 6),
                             cutToWidth(slide.lines.front(), heading, width));
            painter.setFont(labelFont());
            constexpr qsizetype mostLines = 5;
            painter.drawText(story, Qt::TextWordWrap,
                             slide.lines.mid(1).join(slide.lines.size() > mostLines ? "  " : "\n"));
        }
        paintListing(painter, pages, slides);
    });
}

std::string htmlOfSlides(const Slides& slides) {
    const auto escaped = [](const QString& text) { return text.toHtmlEscaped().toStdString(); };
    std::string sections;
    int pictures = 0;
    for (std::size_t index = 0; index < slides.steps.size(); ++index) {
        const Slides::Slide slide = slideAt(slides, index);
        std::string columns;
        std::string drawings;
        for (const Figure& figure : slide.figures) {
            drawings += svgElementOf(figure, fmt::format("picture{}", ++pictures));
            columns += fmt::format(" {:.0f}fr", figure.size().width());
        }
        sections += fmt::format(
            R"(<section>{}<div class="pictures" style="grid-template-columns:{}">{}</div>)",
            slide.title.isEmpty() ? "" : "<h2>" + escaped(slide.title) + "</h2>", columns, drawings);
        if (slide.speech)
            sections += fmt::format(R"(<div class="speech">{}<br><b>{}</b></div>)",
                                    escaped(slide.speech->front()), escaped(slide.speech->back()));
        for (const QString& line : slide.lines)
            sections += "<p>" + escaped(line) + "</p>";
        sections += "</section>\n";
    }
    if (!slides.listing.empty())
        sections += "<pre>" + escaped(slides.listing.join('\n')) + "</pre>\n";
    return fmt::format(pageTemplate, escaped(toQt(slides.title)), slides.steps.size() - 1, sections);
}

} // namespace

QRect Slides::roomForPictures(QSize page) {
    return QRect({}, page).adjusted(pageMargin, titleRoom, -pageMargin,
                                    -std::min(storyRoom, page.height() / 5));
}

void Slides::save(const std::filesystem::path& path) const {
    const std::string ending = endingOf(path);
    if (ending != "pdf" && ending != "html")
        throw BadInput(path.string(), "a whole run is written as .pdf or .html");
    writeAtomically(path, ending == "pdf" ? pdfOfSlides(*this) : htmlOfSlides(*this));
}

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

} // namespace konnex::views
