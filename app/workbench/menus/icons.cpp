#include "app/workbench/menus/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace konnex::workbench {
namespace {

/// In a square of side 16.
QPainterPath shapeOf(Glyph glyph) {
    QPainterPath path;
    const auto triangle = [&](double base, double tip) {
        path.addPolygon(QPolygonF{{base, 3}, {tip, 8}, {base, 13}, {base, 3}});
    };
    const auto bar = [&](double left, double width) { path.addRect(left, 3, width, 10); };
    switch (glyph) {
    case Glyph::Start:
        bar(3, 2);
        triangle(13, 5);
        break;
    case Glyph::Back:
        triangle(8, 2);
        triangle(14, 8);
        break;
    case Glyph::Step:
        path.addRect(2, 7, 6, 2);
        triangle(8, 14);
        break;
    case Glyph::Run: triangle(4, 13); break;
    case Glyph::Pause:
        bar(4, 3);
        bar(9, 3);
        break;
    case Glyph::Forth:
        triangle(2, 8);
        triangle(8, 14);
        break;
    case Glyph::End:
        triangle(3, 11);
        bar(11, 2);
        break;
    }
    return path;
}

class GlyphEngine : public QIconEngine {
public:
    explicit GlyphEngine(Glyph glyph) : glyph_(glyph) {}

    [[nodiscard]] QIconEngine* clone() const override { return new GlyphEngine(glyph_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QTransform fit = QTransform::fromScale(rect.width() / 16.0, rect.height() / 16.0) *
                               QTransform::fromTranslate(rect.x(), rect.y());
        painter->setRenderHint(QPainter::Antialiasing);
        painter->fillPath(
            fit.map(shapeOf(glyph_)),
            QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                          QPalette::ButtonText));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        paint(&painter, pixmap.rect(), mode, state);
        return pixmap;
    }

private:
    Glyph glyph_;
};

} // namespace

QIcon iconOf(Glyph glyph) {
    return QIcon(new GlyphEngine(glyph));
}

} // namespace konnex::workbench
