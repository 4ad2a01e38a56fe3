#include "views/profile/overview_picture.h"

#include "views/canvas/drawing.h"

#include <QObject>

#include <cmath>
#include <set>

namespace konnex::views {
namespace {

constexpr std::size_t colouredClauses = Overview::colouredClauses;
constexpr double textLine = 18;

std::size_t colouredIn(const WorkProfile& profile) {
    return std::min(profile.clauses.size(), colouredClauses);
}

void writeAt(Surface& surface, const QRectF& place, const QString& text, const QColor& ink,
             Qt::AlignmentFlag alignment = Qt::AlignLeft) {
    surface.text(place, cutToWidth(text, labelFont(), std::floor(place.width())),
                 {labelFont(), ink, alignment}, {"label"});
}

/// `73%  3: Fib(x2,w) ← …`, cut at its end, since a clause is known by its head.
QString entryFor(const WorkProfile& profile, std::size_t rank, double width) {
    const auto& [clause, work] = profile.clauses[rank];
    QString text =
        toQt(percentOf(work.steps, profile.total.steps) + "  " + clause.label + ": " + clause.text).left(200);
    while (text.size() > 2 && widthOf(text, labelFont()) > std::floor(width))
        text = text.chopped(2 + text.size() / 20) + "…";
    return text;
}

} // namespace

// In the order of the clauses' numbers, so that they keep their colours while they overtake each other.
QColor colourOfClause(const WorkProfile& profile, std::size_t rank, const Theme& theme) {
    // Okabe and Ito's, and then Paul Tol's for the clauses that only the profile beside it has colours for.
    constexpr std::array<QRgb, 2 * colouredClauses> palette{0x56B4E9, 0xE69F00, 0x009E73, 0xCC79A7, 0xF0E442,
                                                            0xD55E00, 0x0072B2, 0x999933, 0xAA4499, 0x44AA99,
                                                            0x882255, 0xDDCC77, 0x332288, 0x117733};
    if (rank >= colouredIn(profile))
        return mixed(theme.faintInk, theme.paper, 0.55);
    const std::span beside =
        std::span(profile.clausesBeside).first(std::min(profile.clausesBeside.size(), colouredClauses));
    std::set<ClauseId> coloured(beside.begin(), beside.end());
    for (const ClauseWork& work : std::span(profile.clauses).first(colouredIn(profile)))
        coloured.insert(work.clause.id);
    const auto earlier = std::distance(coloured.begin(), coloured.find(profile.clauses[rank].clause.id));
    return mixed(palette.at(static_cast<std::size_t>(earlier)), theme.paper,
                 theme.paper.lightnessF() < 0.5F ? 0.4 : 0.22);
}

/// Collects rectangles by colour, and joins those that touch.
class OverviewPicture::Tiles {
public:
    void add(std::size_t rank, bool isPale, const QRectF& rect) {
        join(tiles_.at(2 * std::min(rank, colouredClauses) + (isPale ? 1 : 0)), rect);
    }
    void addProof(const QRectF& rect) { join(proof_, rect); }
    void paint(Surface& surface, const WorkProfile& profile, const Theme& theme) const {
        for (std::size_t i = 0; i < tiles_.size(); ++i) {
            const std::string classes =
                "steps rank" + std::to_string(i / 2 + 1) + (i % 2 == 0 ? "" : " later");
            surface.tiles(tiles_.at(i),
                          mixed(colourOfClause(profile, i / 2, theme), theme.paper, i % 2 == 0 ? 0 : 0.72),
                          {classes});
        }
        surface.tiles(proof_, theme.ink, {"proof"});
    }

private:
    static void join(std::vector<QRectF>& rects, const QRectF& rect) {
        if (!rects.empty() && rects.back().topRight() == rect.topLeft() &&
            rects.back().height() == rect.height())
            rects.back().setRight(rect.right());
        else
            rects.push_back(rect);
    }

    std::array<std::vector<QRectF>, 2 * (colouredClauses + 1)> tiles_;
    std::vector<QRectF> proof_;
};

OverviewPicture::OverviewPicture(const WorkProfile& profile, const QRectF& area, Stretch stretch)
    : profile_(&profile), overview_(&profile.overview), area_(area.adjusted(8, 3, -8, -3)),
      stretch_(stretch) {
    constexpr double highestRow = 30;
    constexpr double thinnestRow = 2;
    constexpr double narrowestEntry = 230;
    const auto all = static_cast<double>(overview_->steps.size());
    if (stretch_.length() <= 0 || stretch_.end > all)
        stretch_ = {1, std::max(all, 2.0)};
    plot_ = area_.adjusted(0, textLine + 3, 0, -textLine);
    if (profile.clauses.empty())
        return;
    if (overview_->isTree) {
        constexpr std::uint32_t ancestorsShown = 3;
        const auto [least, greatest] = overview_->depthsBetween(
            static_cast<std::size_t>(stretch_.first), static_cast<std::size_t>(std::ceil(stretch_.end)));
        const std::size_t entries = std::min(profile.clauses.size(), colouredClauses + 1);
        legendColumns_ = std::clamp<std::size_t>(static_cast<std::size_t>(area_.width() / narrowestEntry), 1,
                                                 std::min<std::size_t>(entries, 4));
        plot_.adjust(std::ceil(widthOf(numeral(greatest), labelFont())) + 6, 0, 0,
                     -textLine *
                         std::ceil(static_cast<double>(entries) / static_cast<double>(legendColumns_)));
        plot_.setHeight(std::max(plot_.height(), thinnestRow));
        greatestDepth_ = greatest;
        leastDepth_ =
            greatest * textLine <= plot_.height() ? 1 : std::max(least, ancestorsShown + 1) - ancestorsShown;
        rows_ = std::min<std::size_t>(greatestDepth_ - leastDepth_ + 1,
                                      static_cast<std::size_t>(plot_.height() / thinnestRow));
    } else {
        plot_.setLeft(plot_.left() + std::floor(std::min(area_.width() * 0.38, 340.0)));
        rows_ = std::clamp<std::size_t>(static_cast<std::size_t>(std::max(0.0, plot_.height()) / textLine), 1,
                                        profile.clauses.size());
    }
    plot_.setHeight(std::clamp(plot_.height(), thinnestRow,
                               static_cast<double>(rows_) * highestRow * (overview_->isTree ? 1 : 1.6)));
}

QRectF OverviewPicture::rowRect(std::size_t row) const {
    const auto top = [&](std::size_t index) {
        return plot_.top() +
               std::round(plot_.height() * static_cast<double>(index) / static_cast<double>(rows_));
    };
    const double height = top(row + 1) - top(row);
    return {plot_.left(), top(row), plot_.width(),
            plot_.height() >= 6.0 * static_cast<double>(rows_) ? height - 1 : height};
}

std::uint32_t OverviewPicture::depthOfRow(std::size_t row) const {
    return leastDepth_ +
           static_cast<std::uint32_t>(rows_ == 1 ? 0 : row * (greatestDepth_ - leastDepth_) / (rows_ - 1));
}

template <class Visit>
void OverviewPicture::sweep(std::span<const StepPosition> steps, const QRectF& row, Visit visit) const {
    constexpr double narrowestWithAGap = 5;
    for (double place = stretch_.first; place < stretch_.end; steps = steps.subspan(1)) {
        steps = overview_->from(steps, static_cast<std::size_t>(place));
        if (steps.empty() || overview_->steps[steps.front()].start >= stretch_.end)
            return;
        const Overview::Step& step = overview_->steps[steps.front()];
        const double left = std::round(xOf(std::max<double>(step.start, place)));
        const double right =
            std::max(left + 1, std::round(xOf(std::min<double>(step.start + step.size, stretch_.end))));
        visit(steps.front(),
              QRectF(left, row.top(), right - left - (right - left >= narrowestWithAGap ? 1 : 0),
                     row.height()));
        place = std::max<double>(step.start + step.size, right - left > 1 ? 0 : placeAt(right));
    }
}

void OverviewPicture::paintIcicle(Surface& surface, const Theme& theme, std::size_t position) const {
    constexpr double stroke = 2;
    Tiles tiles;
    for (std::size_t row = 0; row < rows_; ++row) {
        sweep(overview_->rows.at(depthOfRow(row)), rowRect(row), [&](StepPosition step, const QRectF& rect) {
            tiles.add(overview_->steps[step].colour, step > position, rect);
        });
        sweep(overview_->proofRows.at(depthOfRow(row)), rowRect(row),
              [&](StepPosition step, const QRectF& rect) {
                  if (step > position)
                      return;
                  tiles.addProof({rect.topLeft(), QSizeF(stroke, rect.height())});
                  if (rect.height() >= 4 * stroke && rect.width() > stroke)
                      tiles.addProof({rect.left(), rect.bottom() - stroke, rect.width(), stroke});
              });
    }
    tiles.paint(surface, *profile_, theme);
}

void OverviewPicture::paintWordsOfIcicle(Surface& surface, const Theme& theme) const {
    constexpr double narrowestForASubgoal = 80;
    double lastLabel = plot_.top() - textLine;
    for (std::size_t row = 0; row < rows_; ++row) {
        const QRectF own = rowRect(row);
        if (own.center().y() - lastLabel >= (own.height() >= 15 ? 0 : 1.6 * textLine) || row == 0)
            writeAt(surface,
                    {area_.left(), (lastLabel = own.center().y()) - textLine / 2,
                     plot_.left() - area_.left() - 4, textLine},
                    numeral(depthOfRow(row)), theme.faintInk, Qt::AlignRight);
        if (own.height() < 15)
            continue;
        sweep(overview_->rows.at(depthOfRow(row)), own, [&](StepPosition step, const QRectF& rect) {
            if (rect.width() < 16)
                return;
            const QString label = toQt(profile_->clauses[overview_->steps[step].clause].clause.label);
            const auto subgoal = overview_->subgoals.find(step);
            if (rect.width() >= narrowestForASubgoal && subgoal != overview_->subgoals.end() &&
                !subgoal->second.empty())
                writeAt(surface, rect.adjusted(4, -1, -3, -1), label + ": " + toQt(subgoal->second),
                        theme.ink, Qt::AlignHCenter);
            else if (widthOf(label, labelFont()) + 6 <= rect.width())
                writeAt(surface, rect.translated(0, -1), label, theme.ink, Qt::AlignHCenter);
        });
    }
    const QRectF axis(plot_.left(), plot_.bottom(), plot_.width(), textLine);
    writeAt(surface, axis,
            QObject::tr("The width is %1")
                .arg(countOf(static_cast<std::size_t>(std::round(stretch_.length())), "step")),
            theme.faintInk, Qt::AlignRight);
}

void OverviewPicture::paintBands(Surface& surface, const Theme& theme, std::size_t position) const {
    const auto first = static_cast<std::size_t>(stretch_.first);
    const auto end = static_cast<std::size_t>(std::ceil(stretch_.end));
    const std::size_t columns =
        std::clamp<std::size_t>(static_cast<std::size_t>(plot_.width() / 2), 1, end - first);
    Tiles tiles;
    for (std::size_t column = 0; column < columns; ++column) {
        const std::size_t from = first + column * (end - first) / columns;
        const std::size_t to = first + (column + 1) * (end - first) / columns;
        std::vector<Work> works(rows_);
        for (const Overview::Step& step : std::span(overview_->steps).subspan(from, to - from)) {
            Work& work = works[std::min<std::size_t>(step.clause, rows_ - 1)];
            work = {work.steps + 1, work.useful + (step.isUseful ? 1 : 0)};
        }
        const double left = std::round(std::max(plot_.left(), xOf(static_cast<double>(from))));
        const double width = std::round(std::min(plot_.right(), xOf(static_cast<double>(to)))) - left;
        for (std::size_t row = 0; row < rows_; ++row) {
            const QRectF band = rowRect(row).adjusted(0, 4, 0, 0);
            const double height = std::ceil(band.height() * static_cast<double>(works[row].steps) /
                                            static_cast<double>(to - from));
            const bool isRest = row + 1 == rows_ && rows_ < profile_->clauses.size();
            if (height > 0)
                tiles.add(isRest ? colouredClauses : row, from > position,
                          {left, band.bottom() - height, width >= 5 ? width - 1 : width, height});
            if (works[row].useful > 0 && from <= position)
                tiles.addProof({left, band.bottom() - 4, width >= 5 ? width - 1 : width, 4});
        }
    }
    tiles.paint(surface, *profile_, theme);
}

void OverviewPicture::paintWordsOfBands(Surface& surface, const Theme& theme) const {
    const double width = plot_.left() - area_.left() - 8;
    for (std::size_t row = 0; row < rows_; ++row) {
        const QRectF band = rowRect(row);
        const bool isRest = row + 1 == rows_ && rows_ < profile_->clauses.size();
        writeAt(surface, {area_.left(), band.bottom() - textLine + 1, width, textLine},
                isRest ? countOf(profile_->clauses.size() - row, "other clause")
                       : entryFor(*profile_, row, width),
                theme.ink);
        surface.polyline({{area_.left(), band.bottom() + 0.5}, {band.right(), band.bottom() + 0.5}},
                         {mixed(theme.faintInk, theme.paper, 0.75), 1}, {"ruling"});
    }
    const QRectF axis(plot_.left(), plot_.bottom(), plot_.width(), textLine);
    const auto stepAtPlace = [&](double place) {
        return QObject::tr("step %1").arg(numeral(overview_->steps[static_cast<std::size_t>(place)].number));
    };
    writeAt(surface, axis, stepAtPlace(stretch_.first), theme.faintInk);
    writeAt(surface, axis, stepAtPlace(std::ceil(stretch_.end) - 1), theme.faintInk, Qt::AlignRight);
}

void OverviewPicture::paintLegend(Surface& surface, const Theme& theme) const {
    const double width = area_.width() / static_cast<double>(legendColumns_);
    for (std::size_t rank = 0; rank < std::min(profile_->clauses.size(), colouredClauses + 1); ++rank) {
        const std::size_t line = 1 + rank / legendColumns_;
        const QRectF cell(area_.left() + width * static_cast<double>(rank % legendColumns_),
                          plot_.bottom() + textLine * static_cast<double>(line), width, textLine);
        const bool isRest = rank == colouredClauses && profile_->clauses.size() > colouredClauses + 1;
        surface.box({cell.left(), cell.top() + 3, 12, 12}, 2,
                    {.fill = colourOfClause(*profile_, rank, theme)}, {"swatch"});
        writeAt(surface, cell.adjusted(17, 0, -7, 0),
                isRest ? countOf(profile_->clauses.size() - rank, "other clause")
                       : entryFor(*profile_, rank, width - 24),
                theme.ink);
    }
}

void OverviewPicture::paintCursor(Surface& surface, const Theme& theme, std::size_t position) const {
    const Overview::Step& step = overview_->steps[position];
    const double x = xOf(overview_->isTree ? step.start + 0.5 : static_cast<double>(position) + 0.5);
    if (position == 0 || x < plot_.left() || x > plot_.right())
        return;
    surface.polyline({{x, plot_.top() - 2}, {x, plot_.bottom() + 2}}, {theme.highlight, 1.5}, {"cursor"});
    if (overview_->isTree && step.depth >= leastDepth_ && step.depth <= greatestDepth_)
        surface.dot({x, plot_.top() + plot_.height() * (step.depth - leastDepth_ + 0.5) /
                                          (greatestDepth_ - leastDepth_ + 1)},
                    4.5, {QPen(theme.paper, 1), theme.highlight}, {"cursor"});
}

QString OverviewPicture::caption(const Theme& theme) const {
    if (profile_->clauses.empty())
        return QObject::tr("The whole search will appear here.");
    const QString steps = countOf(profile_->total.steps, "step");
    const QString proof =
        profile_->total.useful == 0
            ? ""
            : QObject::tr(" %1 marks the %2 in a proof.")
                  .arg(theme.ink.lightnessF() > 0.5F ? QObject::tr("White") : QObject::tr("Black"),
                       numeral(profile_->total.useful));
    const QString whole = steps +
                          (overview_->isTree ? QObject::tr(": depth goes down, work across.")
                                             : QObject::tr(", from left to right, by clause.")) +
                          proof;
    return widthOf(whole, labelFont()) < area_.width() ? whole : steps + "." + proof;
}

void OverviewPicture::paint(Surface& surface, const Theme& theme, std::optional<std::size_t> position) const {
    writeAt(surface, {area_.topLeft(), QSizeF(area_.width(), textLine)}, caption(theme), theme.faintInk);
    if (profile_->clauses.empty() || plot_.width() < 2)
        return;
    const std::size_t last = overview_->steps.size() - 1;
    if (overview_->isTree) {
        paintIcicle(surface, theme, position.value_or(last));
        paintWordsOfIcicle(surface, theme);
        paintLegend(surface, theme);
    } else {
        paintBands(surface, theme, position.value_or(last));
        paintWordsOfBands(surface, theme);
    }
    if (position && *position <= last)
        paintCursor(surface, theme, *position);
}

std::optional<std::size_t> OverviewPicture::stepAt(QPointF point) const {
    if (profile_->clauses.empty() || !plot_.contains(point))
        return std::nullopt;
    const auto row =
        std::min(rows_ - 1, static_cast<std::size_t>((point.y() - plot_.top()) * static_cast<double>(rows_) /
                                                     plot_.height()));
    const auto place = std::min(static_cast<std::size_t>(placeAt(point.x())), overview_->steps.size() - 1);
    // A step may be far narrower than a pixel, so the nearest within two pixels counts.
    const auto first = static_cast<std::size_t>(std::max(stretch_.first, placeAt(point.x() - 2)));
    const auto last = std::min(static_cast<std::size_t>(placeAt(point.x() + 2)), overview_->steps.size() - 1);
    if (!overview_->isTree) {
        for (std::size_t step = first; step <= last; ++step)
            if (overview_->steps[step].clause == row && overview_->steps[place].clause != row)
                return step;
        return place;
    }
    for (const std::size_t from : {place, first})
        if (const auto steps = overview_->from(overview_->rows.at(depthOfRow(row)), from);
            !steps.empty() && overview_->steps[steps.front()].start <= last)
            return steps.front();
    return std::nullopt;
}

} // namespace konnex::views
