#pragma once

// What the window and the layout helper say to each other: sized boxes and ports, and never any text.
// All lengths are whole pixels, so no locale can change how they are written.

#include <iosfwd>
#include <optional>
#include <vector>

namespace konnex::layout {

struct Box {
    /// The widths of its columns, from left to right. An edge ends on a column.
    std::vector<int> columns;
    int height = 0;
    bool onTop = false;

    [[nodiscard]] int width() const;
};

/// Points downwards where it can.
struct Edge {
    int from = 0, fromColumn = 0, to = 0, toColumn = 0;
};

struct Job {
    /// The room that the picture should fill.
    int width = 1, height = 1;
    /// From the top of one row to the top of the next.
    int rowPitch = 1;
    std::vector<Box> boxes;
    std::vector<Edge> edges;
    /// Otherwise the boxes are only spread out by their edges, at any scale, as a start for another layout.
    bool inRows = true;
};

/// The top left corner of a box.
struct Corner {
    int x = 0, y = 0;
};

void write(std::ostream& out, const Job& job);
std::optional<Job> readJob(std::istream& in);
void write(std::ostream& out, const std::vector<Corner>& corners);
std::optional<std::vector<Corner>> readCorners(std::istream& in, std::size_t count);

} // namespace konnex::layout
