#pragma once

#include "core/session/graph_snapshot.h"
#include "core/session/space.h"

#include <QRectF>

#include <filesystem>
#include <functional>

class QPainter;
class QPagedPaintDevice;

namespace konnex::views {

class GraphScene;
class SpaceScene;

/// A picture to be exported. It refers to its scene, and is always on white paper.
struct Figure {
    QRectF bounds;
    std::function<void(QPainter&)> paint;
    std::function<std::string()> dot;
};

Figure figureOf(const GraphScene& scene);
Figure figureOf(const SpaceScene& scene);

struct FigureFormat {
    /// Without the dot.
    std::string_view ending;
    std::string_view name;
    std::string (*render)(const Figure&);
};

std::span<const FigureFormat> figureFormats();
/// In the format that the path's ending names. Throws BadInput.
void saveFigure(const Figure& figure, const std::filesystem::path& path);
/// In small letters, without the dot.
std::string endingOf(const std::filesystem::path& path);

std::string svgOf(const Figure& figure);
/// A whole LaTeX document of the class `standalone`.
std::string tikzOf(const Figure& figure);
std::string dotOf(const GraphSnapshot& graph);
std::string dotOf(const Space& space);
/// Has `paint` draw on pages of a size in points, and returns the file.
std::string pdfOf(QSizeF page, const std::function<void(QPainter&, QPagedPaintDevice&)>& paint);

} // namespace konnex::views
