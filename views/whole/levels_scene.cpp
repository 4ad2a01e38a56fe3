#include "views/whole/levels_scene.h"

#include "views/canvas/drawing.h"

#include <QObject>

#include <set>

namespace konnex::views {
namespace {

constexpr double tablePitch = 21, tagHeight = 16, clauseHeight = 22, marginOfLevels = 54;

QString letterOf(const LevelSpace& space, std::size_t calculus) {
    return calculus < 4 ? QString(QString("RTBG").at(static_cast<qsizetype>(calculus)))
                        : toQt(space.calculi[calculus].name).left(1).toLower();
}

QString totalOf(const LevelSpace::Calculus& calculus) {
    return QObject::tr("%1 from %2%3")
        .arg(countOf(calculus.total().clauses, "clause"), countOf(calculus.total().derivations, "derivation"),
             calculus.obstacle.empty() ? ""
             : calculus.isOutOfTime()  ? QObject::tr(", out of time")
                                       : QObject::tr(", cut"));
}

} // namespace

LevelsScene::LevelsScene(std::shared_ptr<const LevelSpace> space, QSizeF frame, std::size_t lit)
    : space_(std::move(space)), lit_(lit), width_(frame.width()),
      times_(space_->clauses.size() * space_->calculi.size()) {
    std::vector<layout::Arc> arcs;
    for (std::size_t calculus = 0; calculus < space_->calculi.size(); ++calculus) {
        for (const auto& [result, parents] : space_->calculi[calculus].steps) {
            if (++times_[result * space_->calculi.size() + calculus] == 1 &&
                (calculus == lit_ || calculus == 0))
                arcs.insert(arcs.end(), {{parents[0], result}, {parents[1], result}});
        }
    }
    const double room = width_ - marginOfLevels;
    std::vector<double> widths;
    std::vector<int> levels;
    for (const LevelSpace::Entry& clause : space_->clauses) {
        const double text = std::ceil(widthOf(labelOf(clause), labelFont()));
        widths.push_back(
            std::max({text + 14, widthOfTags(static_cast<std::uint32_t>(widths.size())) + 8, 30.0}));
        levels.push_back(static_cast<int>(clause.level));
    }
    remarks_ = wrapped(remark(), width_);
    if (const LevelSpace::Calculus& own = space_->calculi[lit_]; !own.obstacle.empty())
        frontier_ = wrapped(toQt(own.name + " goes on: " + own.obstacle + "."), width_);
    else if (const LevelSpace::Calculus& first = space_->calculi.front(); !first.obstacle.empty())
        frontier_ = wrapped(toQt(first.name + " goes on: " + first.obstacle + "."), width_);
    const double top = (space_->isOfARun ? 0 : rowOfTable(space_->calculi.size()).top() + 4) +
                       textPitch * static_cast<double>(remarks_.size()) + 10;
    const double below = frontier_.isEmpty() ? 3 : 16 + textPitch * static_cast<double>(frontier_.size());
    const double height = clauseHeight + (space_->calculi.size() > 1 ? tagHeight + 2 : 0);
    place(layout::inWrappedRows(widths, levels, std::move(arcs),
                                {marginOfLevels, top, room - 2, frame.height() - top - below},
                                {height, {6, 40}, {16, 56}}),
          width_, below);
}

QString LevelsScene::remark() const {
    const LevelSpace::Calculus& own = space_->calculi[lit_];
    if (!space_->isOfARun)
        return QObject::tr("Lit: %1. Under a clause: how many times each calculus derives it.")
            .arg(toQt(own.name).toLower());
    const auto needed =
        static_cast<std::size_t>(std::ranges::count_if(space_->clauses, [](const LevelSpace::Entry& clause) {
            return clause.isNeeded && clause.level > 0;
        }));
    return (own.levelOfProof ? QObject::tr("%1, of which the proof uses %2. The wasted ones are pale.")
                             : QObject::tr("%1, of which the newest rests on %2. The others are pale."))
        .arg(countOf(own.total().clauses, "derived clause"),
             numeral(own.levelOfProof || needed == 0 ? needed : needed - 1));
}

// The list of clauses has the input, so a run gives only the numbers of those that it does not need.
QString LevelsScene::labelOf(const LevelSpace::Entry& clause) const {
    const bool isBrief = space_->isOfARun && clause.level == 0 && !clause.isNeeded;
    return isBrief ? toQt(clause.text).section(':', 0, 0)
                   : cutToWidth(toQt(clause.text), labelFont(), width_ - marginOfLevels - 18);
}

bool LevelsScene::isLit(std::uint32_t clause) const {
    return space_->isOfARun ? space_->clauses[clause].isNeeded
                            : space_->clauses[clause].level == 0 || timesDerived(clause, lit_) > 0;
}

QColor LevelsScene::colourOf(std::size_t calculus, const Theme& theme) const {
    return calculus == 0 ? theme.link : colourOfWay(theme, calculus - 1);
}

std::vector<std::pair<std::size_t, QString>> LevelsScene::tagsOf(std::uint32_t clause) const {
    std::vector<std::pair<std::size_t, QString>> tags;
    for (std::size_t calculus = 0; calculus < space_->calculi.size() && space_->calculi.size() > 1;
         ++calculus)
        if (timesDerived(clause, calculus) > 0)
            tags.emplace_back(calculus,
                              letterOf(*space_, calculus) + " " + numeral(timesDerived(clause, calculus)));
    return tags;
}

double LevelsScene::widthOfTags(std::uint32_t clause) const {
    double width = -2;
    for (const auto& [calculus, text] : tagsOf(clause))
        width += labelSize(text).width() + 2;
    return width;
}

QRectF LevelsScene::rowOfTable(std::size_t calculus) const {
    return {0, tablePitch * static_cast<double>(calculus + 1), width_, tablePitch};
}

std::optional<std::size_t> LevelsScene::entryAt(QPointF point) const {
    for (std::size_t calculus = 0; calculus < space_->calculi.size() && !space_->isOfARun; ++calculus)
        if (rowOfTable(calculus).contains(point))
            return calculus;
    return std::nullopt;
}

void LevelsScene::paintTable(Surface& surface, const Theme& theme) const {
    constexpr double leastBar = 60;
    const auto cellOf = [](const LevelSpace::Calculus& calculus, std::size_t level) {
        return numeral(calculus.levels[level].clauses) + " / " + numeral(calculus.levels[level].derivations) +
               (level + 1 == calculus.levels.size() && !calculus.isLastLevelWhole ? "+" : "");
    };
    const auto write = [&](const QRectF& row, double left, double width, const QString& text,
                           const QColor& ink) {
        surface.text({left, row.top(), width, row.height()}, cutToWidth(text, labelFont(), width),
                     {labelFont(), ink, Qt::AlignLeft}, {"count"});
    };
    const QString heading = QObject::tr("New clauses / derivations");
    double names = widthOf(heading, labelFont()) + 14;
    double totals = 0;
    double cell = 58;
    std::size_t levels = 0;
    std::size_t most = 1;
    for (const LevelSpace::Calculus& calculus : space_->calculi) {
        names = std::max(names, widthOf(toQt(calculus.name), labelFont()) + 40);
        totals = std::max(totals, widthOf(totalOf(calculus), labelFont()) + 2);
        levels = std::max(levels, calculus.levels.size() - 1);
        most = std::max(most, calculus.total().derivations);
        for (std::size_t level = 1; level < calculus.levels.size(); ++level)
            cell = std::max(cell, widthOf(cellOf(calculus, level), labelFont()) + 14);
    }
    const auto columns = static_cast<std::size_t>(std::max(0.0, width_ - names - totals - leastBar) / cell);
    const double dots = levels > columns ? 24 : 0;
    levels = std::min(levels, columns);
    const double end = names + cell * static_cast<double>(levels) + dots;
    // Totals that are cut say nothing beside each other.
    const bool areWhole = std::ranges::all_of(
        space_->calculi, [](const LevelSpace::Calculus& own) { return own.obstacle.empty(); });
    const double bar = areWhole ? std::clamp(width_ - end - totals - 10, 0.0, 280.0) : 0;
    const QRectF head(0, 0, width_, tablePitch);
    write(head, 0, names, heading, theme.faintInk);
    for (std::size_t level = 1; level <= levels; ++level)
        write(head, names + cell * static_cast<double>(level - 1), cell, QObject::tr("level %1").arg(level),
              theme.faintInk);
    write(head, end, cell, QObject::tr("in all"), theme.faintInk);
    for (std::size_t i = 0; i < space_->calculi.size(); ++i) {
        const LevelSpace::Calculus& calculus = space_->calculi[i];
        const QRectF row = rowOfTable(i);
        const QColor colour = colourOf(i, theme);
        if (i == lit_)
            surface.box(row, 4, {.fill = mixed(theme.paper, colour, 0.12)}, {"lit"});
        drawLabel(surface, {3, row.center().y() - tagHeight / 2, 18, tagHeight}, letterOf(*space_, i),
                  theme.paper, colour, "tag");
        write(row, 26, names - 26, toQt(calculus.name), theme.ink);
        for (std::size_t level = 1; level <= levels && level < calculus.levels.size(); ++level)
            write(row, names + cell * static_cast<double>(level - 1), cell, cellOf(calculus, level),
                  theme.ink);
        if (calculus.levels.size() > levels + 1)
            write(row, end - dots, dots, "…", theme.ink);
        for (const auto& [count, depth] :
             {std::pair(calculus.total().derivations, 0.4), {calculus.total().clauses, 1}})
            surface.box({end, row.top() + 5, bar * static_cast<double>(count) / static_cast<double>(most),
                         row.height() - 10},
                        0, {.fill = mixed(theme.paper, colour, depth)}, {"bar"});
        write(row, end + (areWhole ? bar + 8 : 0), totals, totalOf(calculus), theme.ink);
    }
}

void LevelsScene::paintSteps(Surface& surface, const Theme& theme, Node pointed) const {
    constexpr std::size_t mostLines = 60;
    std::size_t calculus = lit_;
    for (std::size_t other = 0;
         pointed && timesDerived(*pointed, calculus) == 0 && other < space_->calculi.size(); ++other)
        calculus = other;
    std::set<layout::Arc> lines;
    for (const auto& [result, parents] : space_->calculi[calculus].steps) {
        if (pointed ? result == *pointed : isLit(result))
            lines.insert({{parents[0], result}, {parents[1], result}});
        if (lines.size() > mostLines && !pointed)
            return;
    }
    const QPen pen(pointed ? theme.highlight : mixed(theme.paper, colourOf(lit_, theme), 0.8),
                   pointed ? 1.8 : 1.2);
    for (const auto& [parent, result] : lines) {
        const QRectF& from = rows().nodes[parent];
        const QRectF& to = rows().nodes[result];
        if (parent != result)
            surface.polyline({{from.center().x(), from.top() > to.top() ? from.top() : from.bottom()},
                              {to.center().x(), from.top() < to.top() ? to.top() : to.bottom()}},
                             pen, {"step"});
        if (pointed)
            surface.box(layout::grown(from, 2, 2), 6, {pen}, {"parent"});
    }
}

void LevelsScene::paintClause(Surface& surface, const Theme& theme, std::uint32_t clause,
                              bool isRinged) const {
    const LevelSpace::Entry& entry = space_->clauses[clause];
    const QRectF& rect = rows().nodes[clause];
    const bool isBright = isLit(clause) || isRinged;
    const QColor line = space_->calculi.size() == 1 ? theme.tintOf(lookOf(entry.kind, entry.fromGoal)).line
                        : entry.level == 0          ? theme.fold.line
                                                    : colourOf(lit_, theme);
    const Surface::Group group(surface, {isLit(clause) ? "clause" : "clause pale"});
    surface.box(rect, 4,
                {QPen(isRinged   ? theme.highlight
                      : isBright ? line
                                 : theme.edge,
                      isBright ? 1.6 : 1),
                 isBright ? mixed(theme.paper, line, 0.12) : theme.paper},
                {"body"});
    const QRectF words(rect.topLeft(),
                       QSizeF(rect.width(), tagsOf(clause).empty() ? rect.height() : clauseHeight));
    if (entry.kind == ClauseKind::Empty && !space_->isOfARun)
        drawEmptyClause(surface, words.center(), theme.ink);
    else
        surface.text(words, labelOf(entry), {labelFont(), isBright ? theme.ink : theme.faintInk}, {"words"});
    double left = rect.center().x() - widthOfTags(clause) / 2;
    for (const auto& [calculus, text] : tagsOf(clause)) {
        const QRectF tag({left, rect.top() + clauseHeight - 1}, labelSize(text));
        const QColor colour = colourOf(calculus, theme);
        drawLabel(surface, tag, text, calculus == 0 && lit_ != 0 ? theme.faintInk : theme.paper,
                  calculus == 0 && lit_ != 0 ? mixed(theme.paper, colour, 0.1) : colour, "tag");
        left = tag.right() + 2;
    }
}

void LevelsScene::paint(Surface& surface, const Theme& theme, Node pointed, const QRectF& visible) const {
    if (rows().nodes.empty())
        return;
    const double top = rows().bands.front().top() - 10 - textPitch * static_cast<double>(remarks_.size());
    if (!space_->isOfARun && visible.top() < top)
        paintTable(surface, theme);
    writeLines(surface, {0, top}, remarks_, theme.faintInk);
    paintNamesOfRows(surface, theme, visible, [](std::size_t level) {
        return level == 0 ? QObject::tr("given") : QObject::tr("level %1").arg(level);
    });
    if (!pointed)
        paintSteps(surface, theme, pointed);
    for (std::uint32_t clause = 0; clause < space_->clauses.size(); ++clause)
        if (rows().nodes[clause].intersects(visible))
            paintClause(surface, theme, clause, clause == pointed);
    if (pointed)
        paintSteps(surface, theme, pointed);
    const double end = rows().bands.back().bottom() + 10;
    if (!frontier_.isEmpty())
        surface.polyline({{0, end}, {width_, end}}, {theme.faintInk, 1.2, Qt::DashLine}, {"frontier"});
    writeLines(surface, {0, end + 4}, frontier_, theme.faintInk);
}

QString LevelsScene::wordsFor(std::uint32_t node) const {
    constexpr qsizetype mostLines = 14;
    const auto textOf = [&](std::uint32_t clause) { return toQt(space_->clauses[clause].text); };
    QStringList lines{textOf(node)};
    for (std::size_t calculus = 0; calculus < space_->calculi.size(); ++calculus) {
        if (timesDerived(node, calculus) == 0)
            continue;
        if (!space_->isOfARun)
            lines << QObject::tr("%1 derives it %2.")
                         .arg(toQt(space_->calculi[calculus].name),
                              countOf(timesDerived(node, calculus), "time"));
        for (const auto& [result, parents] : space_->calculi[calculus].steps)
            if (result == node && lines.size() < mostLines &&
                (calculus == lit_ || (calculus == 0 && !isLit(node))))
                lines << (parents[0] == parents[1] ? QObject::tr("    from  %1").arg(textOf(parents[0]))
                                                   : QObject::tr("    from  %1  and  %2")
                                                         .arg(textOf(parents[0]), textOf(parents[1])));
    }
    return lines.join('\n');
}

QString LevelsScene::description() const {
    QStringList lines;
    for (const LevelSpace::Calculus& calculus : space_->calculi)
        lines << (space_->isOfARun ? remark() : toQt(summaryOf(calculus)));
    return lines.join(' ');
}

WholeScene::Node LevelsScene::interest() const {
    return space_->isOfARun && !space_->clauses.empty()
               ? Node(static_cast<std::uint32_t>(space_->clauses.size() - 1))
               : Node();
}

} // namespace konnex::views
