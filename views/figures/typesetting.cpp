#include "views/figures/typesetting.h"

#include "views/canvas/theme.h"
#include "views/space/line_breaks.h"

#include <numeric>

namespace konnex::views {
namespace {

constexpr double leading = 1.4;
constexpr double gapOfColumns = 16;
constexpr double gapOfBlocks = 12;

QFont paperFont(int pixels, QFont::Weight weight) {
    QFont font = clauseFont();
    font.setPixelSize(pixels);
    font.setWeight(weight);
    return font;
}

QFont fontOfRow(bool isFirst) {
    return paperFont(14, isFirst ? QFont::DemiBold : QFont::Normal);
}

/// Lines side by side, each column from its left edge.
Strip stripOfLines(std::vector<QStringList> columns, std::vector<double> lefts, const QFont& font) {
    const double pitch = leading * font.pixelSize();
    const qsizetype lines = std::ranges::max(columns, {}, &QStringList::size).size();
    return {pitch * static_cast<double>(lines), [=](Surface& surface, double top) {
                for (std::size_t column = 0; column < columns.size(); ++column) {
                    QRectF area(lefts[column], top, 0, pitch);
                    for (const QString& line : columns[column]) {
                        surface.text(area, line, {font, Theme::light().ink, Qt::AlignLeft}, {});
                        area.translate(0, pitch);
                    }
                }
            }};
}

void addText(const std::string& text, const QFont& font, double width, double gap,
             std::vector<Strip>& strips) {
    for (const QString& line : linesOfFormula(toQt(text).simplified(), font, width)) {
        strips.push_back(stripOfLines({{line}}, {0}, font));
        strips.back().gap = std::exchange(gap, 0);
        strips.back().staysWithNext = true;
    }
}

/// Each column gets what its longest text needs. If that is too much, the widest ones share what is left. The
/// second column has the formulas, which break worse than words do, so its share is double.
std::vector<double> widthsOfColumns(std::span<const Paper::Block> tables, double width) {
    std::vector<double> widths(tables.front().rows.front().size());
    for (const Paper::Block& table : tables)
        for (const std::vector<std::string>& row : table.rows)
            for (std::size_t i = 0; i < row.size(); ++i)
                widths[i] =
                    std::max(widths[i], 1 + widthOf(toQt(row[i]), fontOfRow(&row == table.rows.data())));
    const auto sharesOf = [](std::size_t column) { return column == 1 ? 2.0 : 1.0; };
    std::vector<std::size_t> order(widths.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {},
                             [&](std::size_t column) { return widths[column] / sharesOf(column); });
    double shares = 0;
    for (const std::size_t column : order)
        shares += sharesOf(column);
    for (const std::size_t column : order) {
        widths[column] = std::min(widths[column], width * sharesOf(column) / shares);
        width -= widths[column];
        shares -= sharesOf(column);
    }
    return widths;
}

void addTable(const Paper::Block& table, std::span<const double> widths, double gap, double pageHeight,
              std::vector<Strip>& strips) {
    constexpr double gapOfRows = 6;
    constexpr std::size_t longestUnbroken = 8;
    std::vector<double> lefts{0};
    for (const double width : widths)
        lefts.push_back(lefts.back() + width + gap);
    // Only a row that is taller than half a page is divided.
    const auto mostLines = static_cast<qsizetype>(pageHeight / 2 / leading / clauseFont().pixelSize());
    std::shared_ptr<const Strip> header;
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const QFont font = fontOfRow(row == 0);
        std::vector<QStringList> cells;
        for (std::size_t i = 0; i < table.rows[row].size(); ++i)
            cells.push_back(linesOfFormula(toQt(table.rows[row][i]).simplified(), font, widths[i]));
        const qsizetype lines = std::ranges::max(cells, {}, &QStringList::size).size();
        for (qsizetype first = 0; first < lines; first += mostLines) {
            std::vector<QStringList> part;
            part.reserve(cells.size());
            for (const QStringList& cell : cells)
                part.push_back(cell.mid(first, mostLines));
            Strip& strip = strips.emplace_back(stripOfLines(std::move(part), lefts, font));
            strip.gap = first > 0 ? 0 : row == 0 ? gapOfBlocks + 4 : gapOfRows;
            strip.header = header;
            // No page has just the first or the last row of a table.
            strip.staysWithNext = row + 1 < table.rows.size() && (row < 2 || row + 2 == table.rows.size() ||
                                                                  table.rows.size() <= longestUnbroken);
        }
        if (row > 0)
            continue;
        Strip& headings = strips.back();
        headings.height += 3;
        headings.paint = [words = headings.paint, rule = QRectF(0, headings.height - 1, lefts.back() - gap,
                                                                0.8)](Surface& surface, double top) {
            words(surface, top);
            surface.box(rule.translated(0, top), 0, {.fill = Theme::light().faintInk}, {});
        };
        header = lines <= 3 ? std::make_shared<const Strip>(headings) : nullptr;
    }
}

/// Tables that follow each other have their columns in line.
void addTables(std::span<const Paper::Block> tables, QSizeF page, std::vector<Strip>& strips) {
    const auto columns = static_cast<double>(tables.front().rows.front().size());
    const double gap = std::min(gapOfColumns, page.width() / columns / 4);
    const std::vector<double> widths = widthsOfColumns(tables, page.width() - gap * (columns - 1));
    for (const Paper::Block& table : tables)
        addTable(table, widths, gap, page.height(), strips);
}

} // namespace

std::vector<Strip> stripsOf(const Paper& paper, QSizeF page) {
    std::vector<Strip> strips;
    if (!paper.title.empty())
        addText(paper.title, paperFont(23, QFont::DemiBold), page.width(), 0, strips);
    for (auto next = paper.blocks.begin(); next != paper.blocks.end();) {
        const Paper::Block& block = *next++;
        if (block.kind == Paper::Block::Kind::Table) {
            const auto first = next - 1;
            next = std::find_if(next, paper.blocks.end(), [&](const Paper::Block& other) {
                return other.kind != block.kind || other.rows.front().size() != block.rows.front().size();
            });
            addTables({first, next}, page, strips);
        } else if (block.kind == Paper::Block::Kind::Heading) {
            addText(block.text, paperFont(18, QFont::DemiBold), page.width(), 2 * gapOfBlocks, strips);
        } else {
            addText(block.text, clauseFont(), page.width(), gapOfBlocks, strips);
            strips.back().staysWithNext = false;
        }
    }
    return strips;
}

std::vector<std::vector<PlacedStrip>> pagesOf(const std::vector<Strip>& strips, double height) {
    std::vector<std::vector<PlacedStrip>> pages(1);
    double used = 0;
    for (std::size_t i = 0; i < strips.size(); ++i) {
        const Strip& strip = strips[i];
        double needed = strip.height;
        if (i == 0 || !strips[i - 1].staysWithNext)
            for (std::size_t last = i; strips[last].staysWithNext && ++last < strips.size();)
                needed += strips[last].gap + strips[last].height;
        if (used > 0 && used + strip.gap + needed > height) {
            pages.emplace_back();
            used = 0;
            if (strip.header) {
                pages.back().push_back({*strip.header, 0});
                used = strip.header->height;
            }
        }
        used += used > 0 ? strip.gap : 0;
        pages.back().push_back({strip, used});
        used += strip.height;
    }
    return pages;
}

} // namespace konnex::views
