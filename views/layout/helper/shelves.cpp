#include "views/layout/helper/shelves.h"

#include <algorithm>
#include <span>

namespace konnex::layout {

namespace {

/// Puts boxes in centred rows of about `length`, from `y` on, which it moves past them.
void shelve(const Job& job, std::span<const std::size_t> boxes, int length, int& y, Corners& corners) {
    for (auto first = boxes.begin(); first != boxes.end(); y += job.rowPitch) {
        auto last = first + 1;
        int width = job.boxes[*first].width();
        for (; last != boxes.end() && width + gap + job.boxes[*last].width() <= length; ++last)
            width += gap + job.boxes[*last].width();
        for (int x = -width / 2; first != last; x += job.boxes[*first++].width() + gap)
            corners[*first] = {x, y};
    }
}

std::pair<int, int> leftAndRightOf(const Job& job, const Corners& corners) {
    std::pair extent{corners.front().x, corners.front().x};
    for (std::size_t i = 0; i < corners.size(); ++i)
        extent = {std::min(extent.first, corners[i].x),
                  std::max(extent.second, corners[i].x + job.boxes[i].width())};
    return extent;
}

} // namespace

double scaleOf(const Job& job, const Corners& corners) {
    const auto [left, right] = leftAndRightOf(job, corners);
    const int height = std::ranges::max(corners, {}, &Corner::y).y + job.rowPitch;
    return std::min({1.0, static_cast<double>(job.width) / (right - left + 2 * gap),
                     static_cast<double>(job.height) / height});
}

std::optional<Corners>
withLooseBoxesShelved(const Job& job, const std::function<std::optional<Corners>(const Job&)>& layOutLinked) {
    constexpr int loose = -1;
    std::vector<int> places(job.boxes.size(), loose);
    for (const Edge& edge : job.edges)
        places[static_cast<std::size_t>(edge.from)] = places[static_cast<std::size_t>(edge.to)] = 0;
    Job linked{job.width, job.height, job.rowPitch, {}, job.edges};
    std::vector<std::size_t> above;
    std::vector<std::size_t> below;
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (places[i] == loose) {
            (job.boxes[i].onTop ? above : below).push_back(i);
        } else {
            places[i] = static_cast<int>(linked.boxes.size());
            linked.boxes.push_back(job.boxes[i]);
        }
    }
    if (above.size() + below.size() < 2)
        return layOutLinked(job);
    for (Edge& edge : linked.edges)
        edge = {places[static_cast<std::size_t>(edge.from)], edge.fromColumn,
                places[static_cast<std::size_t>(edge.to)], edge.toColumn};
    const std::optional<Corners> core = layOutLinked(linked);
    if (!core)
        return std::nullopt;
    const auto [left, right] = core->empty() ? std::pair{0, 0} : leftAndRightOf(linked, *core);

    Corners best;
    constexpr int mostRoomsWide = 200;
    for (int length = std::max(job.width - 2 * gap, 100); length < mostRoomsWide * std::max(job.width, 100);
         length += length / 8) {
        Corners corners(places.size());
        int y = 0;
        shelve(job, above, length, y, corners);
        for (std::size_t i = 0; i < places.size(); ++i)
            if (const Corner* own =
                    places[i] == loose ? nullptr : &(*core)[static_cast<std::size_t>(places[i])])
                corners[i] = {own->x - (left + right) / 2, own->y + y};
        y += core->empty() ? 0 : std::ranges::max(*core, {}, &Corner::y).y + job.rowPitch;
        shelve(job, below, length, y, corners);
        if (best.empty() || scaleOf(job, corners) > scaleOf(job, best))
            best = std::move(corners);
    }
    return best;
}

} // namespace konnex::layout
