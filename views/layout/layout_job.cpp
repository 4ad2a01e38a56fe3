#include "views/layout/layout_job.h"

#include <iostream>
#include <numeric>

namespace konnex::layout {

int Box::width() const {
    return std::accumulate(columns.begin(), columns.end(), 0);
}

void write(std::ostream& out, const Job& job) {
    out.imbue(std::locale::classic());
    out << job.width << ' ' << job.height << ' ' << job.rowPitch << ' ' << job.boxes.size() << ' '
        << job.edges.size() << ' ' << job.inRows << '\n';
    for (const Box& box : job.boxes) {
        out << box.height << ' ' << box.onTop << ' ' << box.columns.size();
        for (const int column : box.columns)
            out << ' ' << column;
        out << '\n';
    }
    for (const Edge& edge : job.edges)
        out << edge.from << ' ' << edge.fromColumn << ' ' << edge.to << ' ' << edge.toColumn << '\n';
}

std::optional<Job> readJob(std::istream& in) {
    in.imbue(std::locale::classic());
    Job job;
    std::size_t boxes = 0;
    std::size_t edges = 0;
    in >> job.width >> job.height >> job.rowPitch >> boxes >> edges >> job.inRows;
    while (in && job.boxes.size() < boxes) {
        Box& box = job.boxes.emplace_back();
        std::size_t columns = 0;
        in >> box.height >> box.onTop >> columns;
        while (in && box.columns.size() < columns)
            in >> box.columns.emplace_back();
    }
    while (in && job.edges.size() < edges) {
        Edge& edge = job.edges.emplace_back();
        in >> edge.from >> edge.fromColumn >> edge.to >> edge.toColumn;
        if (static_cast<std::size_t>(edge.from) >= boxes || static_cast<std::size_t>(edge.to) >= boxes)
            return std::nullopt;
    }
    return in ? std::optional(job) : std::nullopt;
}

void write(std::ostream& out, const std::vector<Corner>& corners) {
    out.imbue(std::locale::classic());
    for (const Corner corner : corners)
        out << corner.x << ' ' << corner.y << '\n';
}

std::optional<std::vector<Corner>> readCorners(std::istream& in, std::size_t count) {
    in.imbue(std::locale::classic());
    std::vector<Corner> corners(count);
    for (Corner& corner : corners)
        in >> corner.x >> corner.y;
    return in ? std::optional(corners) : std::nullopt;
}

} // namespace konnex::layout
