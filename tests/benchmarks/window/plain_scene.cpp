#include "tests/benchmarks/window/plain_scene.h"

#include "views/canvas/theme.h"

#include <QGraphicsSimpleTextItem>

namespace konnex::benchmark {

std::unique_ptr<QGraphicsView> plainViewOf(const views::GraphScene& scene) {
    const views::Theme& theme = views::Theme::light();
    auto view = std::make_unique<QGraphicsView>();
    auto* items = new QGraphicsScene(view.get());
    for (const views::ClauseBox& box : scene.boxes) {
        const auto add = [&](const QRectF& rect, const QString& text, const QColor& fill) {
            QPainterPath outline;
            outline.addRoundedRect(rect, 6, 6);
            items->addPath(outline, theme.rule.line, fill);
            if (!text.isEmpty())
                items->addSimpleText(text, views::clauseFont())->setPos(rect.topLeft());
        };
        add(box.rect(), box.number.text, theme.rule.fill);
        for (AtomPosition i = 0; i < box.atoms.size(); ++i)
            add(box.atomRect(i), box.atoms[i].text, theme.cell);
    }
    for (const views::Card& card : scene.cards) {
        items->addRect(card.rect(), theme.fold.line, theme.fold.fill);
        items->addSimpleText(card.title + "\n" + card.details.join("\n"), views::labelFont())
            ->setPos(card.corner);
    }
    for (const views::LinkLine& line : scene.lines) {
        QPainterPath path;
        path.addPolygon(line.points);
        items->addPath(path, QPen(theme.link, 1.5));
    }
    view->setScene(items);
    view->setRenderHint(QPainter::Antialiasing);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return view;
}

} // namespace konnex::benchmark
