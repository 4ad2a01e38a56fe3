// How the graph answers to the mouse and the keyboard.

#include "views/graph_view.h"

#include <QApplication>
#include <QMouseEvent>

namespace konnex::views {

const LinkLine* GraphView::lineAt(QPointF position) const {
    constexpr double reach = 7;
    return scene_.lineAt(toScene(position), reach / scale());
}

void GraphView::hover(std::optional<Move> move) {
    if (move == highlights_.hovered)
        return;
    highlights_.hovered = move;
    hidePreview();
    if (move)
        emit previewWanted(*move);
}

void GraphView::take(const ShownLink& link) {
    emit commanded(commandFor(link.move()));
}

void GraphView::mousePressEvent(QMouseEvent* event) {
    if (pressMinimap(event))
        return;
    const QPointF point = toScene(event->position());
    const ClauseBox* box = scene_.boxAt(point);
    const LinkLine* line = lineAt(event->position());
    if (event->button() != Qt::LeftButton) {
        Canvas::mousePressEvent(event);
        return;
    }
    if (box != nullptr)
        drag_ = Drag{box->clause->id, scene_.atomAt(point), point, point, box->corner};
    else
        Canvas::mousePressEvent(event);
    emit linkSelected(line != nullptr ? std::optional(line->link->move()) : std::nullopt);
    if (box == nullptr && line == nullptr)
        emit clauseSelected(std::nullopt);
}

void GraphView::mouseMoveEvent(QMouseEvent* event) {
    if (drag_) {
        continueDrag(*drag_, toScene(event->position()));
    } else if (event->buttons() != Qt::NoButton) {
        Canvas::mouseMoveEvent(event);
    } else {
        const LinkLine* line = lineAt(event->position());
        const bool onHandle =
            scene_.boxAt(toScene(event->position())) != nullptr && !scene_.atomAt(toScene(event->position()));
        setCursor(line != nullptr ? Qt::PointingHandCursor : onHandle ? Qt::SizeAllCursor : Qt::ArrowCursor);
        hover(line != nullptr ? std::optional(line->link->move()) : std::nullopt);
    }
}

void GraphView::moveClause(ClauseId id, QPointF corner) {
    ClauseBox& box = scene_.boxes()[static_cast<std::size_t>(scene_.boxOf(id) - scene_.boxes().data())];
    box.corner = corner;
    arrangement_.pin(box);
    scene_.join();
    forgetMinimap();
    update();
    emit rearranged();
}

void GraphView::togglePin(ClauseId id) {
    if (const ClauseBox* box = scene_.boxOf(id))
        arrangement_.isPinned(*box->clause) ? arrangement_.unpin(*box->clause) : arrangement_.pin(*box);
    emit rearranged();
}

void GraphView::continueDrag(Drag& drag, QPointF point) {
    drag.now = point;
    drag.moved =
        drag.moved || (point - drag.start).manhattanLength() * scale() >= QApplication::startDragDistance();
    if (!drag.moved)
        return;
    if (drag.atom) {
        highlights_.litAtoms = {*drag.atom, scene_.atomAt(point).value_or(*drag.atom)};
    } else {
        moveClause(drag.clause, drag.corner + point - drag.start);
    }
    update();
}

void GraphView::mouseReleaseEvent(QMouseEvent* event) {
    Canvas::mouseReleaseEvent(event);
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    highlights_.litAtoms.clear();
    update();
    if (drag && !drag->moved)
        emit clauseSelected(drag->clause);
    const std::optional<Occurrence> target = scene_.atomAt(toScene(event->position()));
    if (!drag || !drag->atom || !target || target == drag->atom)
        return;
    const AtomPosition conclusions = scene_.boxOf(target->clause)->clause->conclusions;
    if (target->clause == drag->clause && (target->atom < conclusions) == (drag->atom->atom < conclusions))
        emit commanded(command::Factor{*drag->atom, *target});
    else
        emit commanded(command::Resolve{*drag->atom, *target});
}

void GraphView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const LinkLine* line = lineAt(event->position());
        line != nullptr && event->button() == Qt::LeftButton)
        take(*line->link);
    else if (const Occurrence at = scene_.atomAt(toScene(event->position())).value_or(Occurrence{});
             at != Occurrence{} && scene_.snapshot().find(at.clause)->atoms[at.atom].primitive)
        emit commanded(command::Evaluate{at});
}

void GraphView::leaveEvent(QEvent* /*event*/) {
    hover(std::nullopt);
}

void GraphView::selectNext(int direction) {
    std::vector<Move> moves;
    for (const LinkLine& line : scene_.lines())
        if (line.link->canBeTaken())
            moves.push_back(line.link->move());
    if (moves.empty())
        return;
    const auto count = std::ssize(moves);
    const auto current = std::ranges::find(moves, highlights_.selected.value_or(Move{})) - moves.begin();
    const Move next = moves[static_cast<std::size_t>(
        current == count && direction > 0 ? 0 : (current + direction + count) % count)];
    hover(std::nullopt);
    emit linkSelected(next);
    emit previewWanted(next);
}

bool GraphView::pressKeyOnClause(const QKeyEvent& event) {
    const int key = event.key();
    if (key == Qt::Key_PageDown || key == Qt::Key_PageUp)
        return find({}, key == Qt::Key_PageUp);
    const ClauseBox* box = scene_.boxOf(highlights_.selectedClause.value_or(ClauseId{}));
    const QPointF direction(int{key == Qt::Key_Right} - int{key == Qt::Key_Left},
                            int{key == Qt::Key_Down} - int{key == Qt::Key_Up});
    if (box == nullptr)
        return false;
    if (key == Qt::Key_B)
        emit commanded(command::Break{std::to_string(numberOf(box->clause->id))});
    else if (key == Qt::Key_P)
        togglePin(box->clause->id);
    else if (!direction.isNull() && event.modifiers().testFlag(Qt::ControlModifier))
        moveClause(box->clause->id, box->corner + direction * ClauseBox::rowPitch / 4);
    else
        return false;
    return true;
}

void GraphView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool panning = event->modifiers().testFlag(Qt::ShiftModifier);
    if (pressKeyOnClause(*event) || (key == Qt::Key_Space && playOn()))
        return;
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        if (highlights_.selected)
            emit commanded(commandFor(*highlights_.selected));
    } else if (key == Qt::Key_F && event->modifiers() == Qt::NoModifier && highlights_.selected) {
        emit commanded(command::FlipArrow{highlights_.selected->first, highlights_.selected->second});
    } else if (key == Qt::Key_Escape) {
        hidePreview();
        emit linkSelected(std::nullopt);
        emit clauseSelected(std::nullopt);
    } else if (!panning && (key == Qt::Key_Right || key == Qt::Key_Down)) {
        selectNext(1);
    } else if (!panning && (key == Qt::Key_Left || key == Qt::Key_Up)) {
        selectNext(-1);
    } else {
        Canvas::keyPressEvent(event);
    }
}

} // namespace konnex::views
