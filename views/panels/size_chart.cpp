#include "views/panels/size_chart.h"

#include "views/canvas/drawing.h"

namespace konnex::views {

SizeChart::SizeChart(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Chart of clauses and links by step"));
    setFixedHeight(124);
}

void SizeChart::display(std::vector<Measure> measures, std::size_t mostSteps, std::size_t mostItems) {
    measures_ = std::move(measures);
    mostSteps_ = std::max<std::size_t>(1, mostSteps);
    mostItems_ = std::max<std::size_t>(1, mostItems);
    update();
}

void SizeChart::paintEvent(QPaintEvent* /*event*/) {
    const Theme& theme = Theme::current();
    QPainter painter(this);
    painter.fillRect(rect(), theme.paper);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(labelFont());
    const QRectF plot =
        QRectF(rect()).adjusted(widthOf(QString::number(mostItems_), labelFont()) + 14, 10, -120, -32);
    const auto x = [&](std::size_t step) {
        return plot.left() + plot.width() * static_cast<double>(step) / static_cast<double>(mostSteps_);
    };
    const auto y = [&](std::size_t items) {
        return plot.bottom() - plot.height() * static_cast<double>(items) / static_cast<double>(mostItems_);
    };

    painter.setPen(theme.faintInk);
    painter.drawPolyline(QPolygonF{plot.topLeft(), plot.bottomLeft(), plot.bottomRight()});
    const QRectF scale(0, plot.top() - 7, plot.left() - 5, plot.height() + 14);
    painter.drawText(scale, Qt::AlignRight | Qt::AlignTop, QString::number(mostItems_));
    painter.drawText(scale, Qt::AlignRight | Qt::AlignBottom, "0");
    painter.drawText(QRectF(plot.left(), plot.bottom() + 13, plot.width(), 16), Qt::AlignRight,
                     tr("step %1").arg(mostSteps_));

    QPolygonF clauses;
    QPolygonF links;
    const QColor wasted = mixed(theme.faintInk, theme.paper, 0.7);
    for (std::size_t i = 0; i < measures_.size(); ++i) {
        const Measure& measure = measures_[i];
        clauses << QPointF(x(measure.step), y(measure.clauses));
        links << QPointF(x(measure.step), y(measure.links));
        if (i > 0)
            painter.fillRect(QRectF(QPointF(x(measures_[i - 1].step), plot.bottom() + 3),
                                    QPointF(x(measure.step), plot.bottom() + (measure.useful ? 12 : 7))),
                             measure.useful ? theme.assertion.line : wasted);
    }
    double row = plot.top() + 4;
    const auto series = [&](const QPolygonF& line, const QPen& pen, const QString& name) {
        painter.setPen(pen);
        painter.drawPolyline(line);
        painter.drawLine(QPointF(plot.right() + 12, row), QPointF(plot.right() + 32, row));
        painter.setPen(theme.ink);
        painter.drawText(QPointF(plot.right() + 38, row + 4), name);
        row += 20;
    };
    series(clauses, QPen(theme.rule.line, 2), tr("clauses"));
    series(links, QPen(theme.goal.line, 2, Qt::DashLine), tr("links"));
    series({}, QPen(theme.assertion.line, 9, Qt::SolidLine, Qt::FlatCap), tr("in the proof"));
    series({}, QPen(wasted, 4, Qt::SolidLine, Qt::FlatCap), tr("other steps"));
}

} // namespace konnex::views
