#include "views/figures/figure.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <fmt/format.h>

#include <map>

namespace konnex::views {
namespace {

std::string latexOf(const QString& text) {
    static const std::map<char32_t, std::string_view> commands{{'\\', R"(\textbackslash{})"},
                                                               {'<', R"(\textless{})"},
                                                               {'>', R"(\textgreater{})"},
                                                               {'|', R"(\textbar{})"},
                                                               {'~', R"(\textasciitilde{})"},
                                                               {'^', R"(\textasciicircum{})"},
                                                               {'"', R"(\textquotedbl{})"},
                                                               {'\'', R"(\textquotesingle{})"},
                                                               {'`', R"(\textasciigrave{})"},
                                                               {'-', "{-}"},
                                                               {',', "{,}"},
                                                               {' ', "~"},
                                                               {U'←', R"($\leftarrow$)"},
                                                               {U'→', R"($\rightarrow$)"},
                                                               {U'↔', R"($\leftrightarrow$)"},
                                                               {U'□', R"($\square$)"},
                                                               {U'∈', R"($\in$)"},
                                                               {U'∉', R"($\notin$)"},
                                                               {U'⊆', R"($\subseteq$)"},
                                                               {U'⊂', R"($\subset$)"},
                                                               {U'∪', R"($\cup$)"},
                                                               {U'∩', R"($\cap$)"},
                                                               {U'∅', R"($\emptyset$)"},
                                                               {U'∧', R"($\wedge$)"},
                                                               {U'∨', R"($\vee$)"},
                                                               {U'∀', R"($\forall$)"},
                                                               {U'∃', R"($\exists$)"},
                                                               {U'⊃', R"($\supset$)"},
                                                               {U'≡', R"($\equiv$)"},
                                                               {U'∘', R"($\circ$)"},
                                                               {U'⊢', R"($\vdash$)"},
                                                               {U'⊥', R"($\bot$)"}};
    std::string latex;
    for (const char32_t code : text.toUcs4()) {
        if (const auto command = commands.find(code); command != commands.end())
            latex += command->second;
        else if (code >= ' ' && code != 0x7F)
            latex += (std::u32string_view(U"{}%$_#&").find(code) != std::u32string_view::npos ? "\\" : "") +
                     QString::fromUcs4(&code, 1).toStdString();
    }
    return latex;
}

/// Turns a painter's strokes into TikZ, so that a figure in LaTeX is the very picture of the window.
class TikzDevice : public QPaintDevice, QPaintEngine {
public:
    explicit TikzDevice(QSize size)
        : QPaintEngine(AllFeatures), size_(size),
          unit_(std::min(0.75, longestDimension / std::max(size.width(), size.height()))) {}

    [[nodiscard]] QPaintEngine* paintEngine() const override { return const_cast<TikzDevice*>(this); }

    [[nodiscard]] std::string document() const {
        return fmt::format(R"(\documentclass[tikz]{{standalone}}
\usepackage[T1]{{fontenc}}
\usepackage{{lmodern,amssymb}}
\begin{{document}}
\begin{{tikzpicture}}[line cap=round, line join=round, every node/.style={{anchor=base, inner sep=0}}]
\useasboundingbox (0,0) rectangle ({:.2f}pt,{:.2f}pt);
{}{}\end{{tikzpicture}}
\end{{document}}
)",
                           unit_ * size_.width(), -unit_ * size_.height(), definitions_, strokes_);
    }

private:
    static constexpr double longestDimension = 8000; // In points. TeX cannot count much further.

    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPixmap(const QRectF& /*to*/, const QPixmap& /*pixmap*/, const QRectF& /*from*/) override {}
    [[nodiscard]] Type type() const override { return User; }

    [[nodiscard]] int metric(PaintDeviceMetric metric) const override {
        if (metric == PdmWidth || metric == PdmHeight)
            return metric == PdmWidth ? size_.width() : size_.height();
        if (metric == PdmDevicePixelRatioScaled)
            return static_cast<int>(devicePixelRatioFScale());
        return metric == PdmDevicePixelRatio ? 1 : 96;
    }

    std::string colour(const QColor& colour) {
        std::string name = "kx" + colour.name().mid(1).toUpper().toStdString();
        if (definitions_.find(name) == std::string::npos)
            definitions_ += fmt::format("\\definecolor{{{}}}{{HTML}}{{{}}}\n", name, name.substr(2));
        return name;
    }

    /// In TeX's points, because a coordinate itself must not pass 16,383.
    [[nodiscard]] std::string at(QPointF point) const {
        point = painter()->transform().map(point) * unit_;
        return fmt::format("({:.2f}pt,{:.2f}pt)", point.x(), -point.y());
    }

    void stroke(const QPainterPath& path, bool filled) {
        const QPen& pen = painter()->pen();
        std::vector<std::string> style;
        if (filled && painter()->brush().style() != Qt::NoBrush)
            style.push_back("fill=" + colour(painter()->brush().color()));
        if (const double width = std::max(0.5, pen.widthF()) * unit_; pen.style() != Qt::NoPen) {
            style.push_back(fmt::format("draw={}, line width={:.2f}pt", colour(pen.color()), width));
            if (const QList<qreal> dashes = pen.dashPattern(); dashes.size() >= 2)
                style.push_back(fmt::format("dash pattern=on {:.2f}pt off {:.2f}pt", dashes[0] * width,
                                            dashes[1] * width));
        }
        strokes_ += fmt::format("\\path[{}]", fmt::join(style, ", "));
        for (int i = 0; i < path.elementCount(); ++i) {
            const QPainterPath::Element element = path.elementAt(i);
            const char* joint = element.isMoveTo()                  ? " "
                                : element.isLineTo()                ? " -- "
                                : element.isCurveTo()               ? " .. controls "
                                : path.elementAt(i - 1).isCurveTo() ? " and "
                                                                    : " .. ";
            strokes_ += joint + at(element);
        }
        strokes_ += ";\n";
    }

    void drawPath(const QPainterPath& path) override { stroke(path, true); }

    void drawPolygon(const QPointF* points, int count, PolygonDrawMode mode) override {
        QPainterPath path;
        path.addPolygon(QList<QPointF>(points, points + count));
        if (mode != PolylineMode)
            path.closeSubpath();
        stroke(path, mode != PolylineMode);
    }
    using QPaintEngine::drawPolygon;

    // LaTeX sets the text in its own font, so each piece is centred on the place that it has in the window.
    void drawTextItem(const QPointF& start, const QTextItem& item) override {
        strokes_ +=
            fmt::format(R"(\node[text={}, font=\sffamily\fontsize{{{:.1f}}}{{0}}\selectfont] at {} {{{}}};)"
                        "\n",
                        colour(painter()->pen().color()), 1.04 * item.font().pixelSize() * unit_,
                        at(start + QPointF(item.width() / 2, 0)), latexOf(item.text()));
    }

    QSize size_;
    double unit_;
    std::string definitions_, strokes_;
};

} // namespace

std::string tikzOf(const Figure& figure) {
    TikzDevice device(figure.bounds.size().toSize());
    QPainter painter(&device);
    painter.translate(-figure.bounds.topLeft());
    figure.paint(painter);
    painter.end();
    return device.document();
}

} // namespace konnex::views
