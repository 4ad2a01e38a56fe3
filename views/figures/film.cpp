#include "views/figures/film.h"

#include "core/session/atomic_file.h"
#include "views/arrangement.h"
#include "views/layout/layout_client.h"
#include "views/theme.h"

#include <QPagedPaintDevice>
#include <QPainter>
#include <fmt/format.h>

namespace konnex::views {
namespace {

constexpr QSize roomForTheGraph(720, 520);
constexpr QSize roomForTheSpace(480, 520);

void layOutNow(GraphScene& scene, Arrangement& arrangement) {
    layout::Client client;
    QObject::connect(&client, &layout::Client::finished,
                     [&](const std::vector<layout::Corner>& corners) { arrangement.adopt(scene, corners); });
    client.request(scene.layoutJob(roomForTheGraph));
    client.wait();
}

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

void paintInto(QPainter& painter, const Figure& figure, const QRectF& area) {
    constexpr double largest = 0.85;
    const double scale =
        std::min({largest, area.width() / figure.bounds.width(), area.height() / figure.bounds.height()});
    painter.save();
    painter.translate(area.center().x(), area.top());
    painter.scale(scale, scale);
    painter.translate(-figure.bounds.center().x(), -figure.bounds.top());
    figure.paint(painter);
    painter.restore();
}

constexpr std::string_view pageTemplate = R"(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<title>{0}</title>
<style>
body {{ font: 16px/1.4 Inter, Helvetica, Arial, sans-serif; color: #1b1f24; background: #fff; margin: 1em auto; padding: 0 1em; max-width: 84em }}
h1 {{ font-size: 1.3em }}
nav {{ display: flex; gap: .6em; align-items: center }}
nav input {{ flex: 1 }}
.pictures {{ display: grid; grid-template-columns: 3fr 2fr; gap: 1em; margin: 1em 0; justify-items: center }}
svg {{ max-width: 100%; height: auto; max-height: 64vh }}
p {{ margin: .2em 0; overflow-wrap: anywhere }}
p:first-of-type {{ font-weight: 600 }}
</style></head><body>
<h1>{0}</h1>
<nav><button id="back">Back</button><input id="step" type="range" min="0" max="{1}" value="0" aria-label="Step" autofocus><button id="next">Next</button></nav>
{2}<script>
const slider = document.getElementById("step");
const show = () => document.querySelectorAll("section").forEach((frame, i) => {{ frame.hidden = i !== slider.valueAsNumber; }});
slider.oninput = show;
document.getElementById("back").onclick = () => {{ slider.stepDown(); show(); }};
document.getElementById("next").onclick = () => {{ slider.stepUp(); show(); }};
slider.value = location.hash.slice(1) || 0;
show();
</script></body></html>
)";

} // namespace

Film::Film(std::string title, const std::vector<std::shared_ptr<const Snapshot>>& snapshots,
           const std::vector<Spot>& spots)
    : title_(std::move(title)) {
    Arrangement arrangement;
    arrangement.restore(spots);
    const GraphScene nothing;
    for (const std::shared_ptr<const Snapshot>& snapshot : snapshots) {
        GraphScene graph({snapshot, &snapshot->graph});
        if (!arrangement.place(graph, frames_.empty() ? nothing : frames_.back().graph, graphBounds_))
            layOutNow(graph, arrangement);
        graph.join();
        graphBounds_ |= graph.bounds();
        frames_.push_back({snapshot, std::move(graph),
                           SpaceScene::fittedTo(roomForTheSpace, {snapshot, &snapshot->space})});
    }
}

std::array<Figure, 2> Film::figuresOf(const Frame& frame) const {
    std::array figures{figureOf(frame.graph), figureOf(frame.space)};
    figures[0].bounds |= layout::grown(graphBounds_, 8, 8);
    return figures;
}

std::string Film::pdf() const {
    return pdfOf({960, 540}, [&](QPainter& painter, QPagedPaintDevice& pages) {
        QFont heading = clauseFont();
        heading.setWeight(QFont::DemiBold);
        for (const Frame& frame : frames_) {
            if (&frame != &frames_.front())
                pages.newPage();
            const std::array figures = figuresOf(frame);
            paintInto(painter, figures[0], {24, 52, 540, 360});
            paintInto(painter, figures[1], {580, 52, 356, 360});
            const QStringList lines = captionOf(*frame.snapshot);
            painter.setPen(Theme::light().ink);
            painter.setFont(heading);
            painter.drawText(QRectF(24, 18, 912, 24), Qt::TextSingleLine, toQt(title_));
            painter.drawText(QRectF(24, 420, 912, 22), Qt::TextSingleLine, lines.front());
            painter.setFont(labelFont());
            constexpr qsizetype mostLines = 6;
            painter.drawText(QRectF(24, 442, 912, 94), Qt::TextWordWrap,
                             lines.mid(1).join(lines.size() > mostLines ? "  " : "\n"));
        }
    });
}

std::string Film::html() const {
    std::string sections;
    for (const Frame& frame : frames_) {
        sections += "<section><div class=\"pictures\">";
        for (const Figure& figure : figuresOf(frame)) {
            const std::string svg = svgOf(figure);
            sections += svg.substr(svg.find("<svg"));
        }
        sections += "</div>";
        for (const QString& line : captionOf(*frame.snapshot))
            sections += "<p>" + line.toHtmlEscaped().toStdString() + "</p>";
        sections += "</section>\n";
    }
    return fmt::format(pageTemplate, toQt(title_).toHtmlEscaped().toStdString(), frames_.size() - 1,
                       sections);
}

void Film::save(const std::filesystem::path& path) const {
    const std::string ending = endingOf(path);
    if (ending != "pdf" && ending != "html")
        throw BadInput(path.string(), "a whole run is written as .pdf or .html");
    writeAtomically(path, ending == "pdf" ? pdf() : html());
}

} // namespace konnex::views
