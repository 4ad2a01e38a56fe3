#pragma once

#include "core/snapshot/graph_data.h"
#include "core/snapshot/least_model.h"
#include "core/snapshot/meeting.h"
#include "core/snapshot/shown_graph.h"
#include "core/snapshot/space.h"
#include "core/snapshot/work_profile.h"
#include "views/canvas/surface.h"

#include <QRectF>

#include <filesystem>
#include <functional>

class QPainter;
class QPagedPaintDevice;

namespace konnex::views {

class GraphScene;
class SpaceScene;
class WholeScene;
struct MeetingScene;

/// A picture to be exported. It refers to its scene, and is always on white paper.
struct Figure {
    /// In pixels.
    [[nodiscard]] QSizeF size() const { return frame ? QSizeF(*frame) : bounds.size(); }

    QRectF bounds;
    std::function<void(Surface&)> paint;
    std::function<std::string()> dot;
    /// The size that was asked for. `bounds` has its shape.
    std::optional<QSize> frame = {};
    /// Set if it can be written as nodes and edges.
    std::function<GraphData()> data = {};
};

/// With a `frame`, the picture stands in the middle of it. `alsoShown` keeps the pages of a run in register.
Figure figureOf(const GraphScene& scene, std::optional<QSize> frame = {}, const QRectF& alsoShown = {});
Figure figureOf(const SpaceScene& scene, std::optional<QSize> frame = {});
/// It keeps its scene. One that is too tall for the frame is not shrunk, but makes the figure taller.
Figure figureOf(std::shared_ptr<const WholeScene> scene, std::optional<QSize> frame = {});
/// These three fill their frames, and keep what they show.
Figure figureOf(std::shared_ptr<const LeastModel> model, QSize frame);
Figure figureOf(std::shared_ptr<const WorkProfile> profile, QSize frame);
Figure figureOf(MeetingScene scene, std::size_t position);
/// Two figures at one scale, each under its heading.
Figure sideBySide(std::array<Figure, 2> figures, std::array<QString, 2> headings,
                  std::optional<QSize> frame = {});
/// The size of the largest scene whose figure has at least that scale in the frame.
QSizeF roomIn(QSize frame, double scale);
/// Scaled to fill `area`, which has the figure's shape.
void paintFigure(QPainter& painter, const Figure& figure, const QRectF& area);

struct FigureFormat {
    /// Without the dot.
    std::string_view ending;
    std::string_view name;
    std::string (*render)(const Figure&);
};

std::span<const FigureFormat> figureFormats();
/// In the format that the path's ending names. Throws BadInput.
void saveFigure(const Figure& figure, const std::filesystem::path& path);
/// Whether the ending names a format for other programs, in which nothing is left out for want of room.
bool namesData(const std::filesystem::path& path);
/// As JSON or GraphML. Throws BadInput.
void saveData(const GraphData& data, const std::filesystem::path& path);
/// In small letters, without the dot.
std::string endingOf(const std::filesystem::path& path);

std::string svgOf(const Figure& figure);
/// For a web page, in which its style sheet must reach only the element with this `id`.
std::string svgElementOf(const Figure& figure, const std::string& id);
/// A whole LaTeX document of the class `standalone`.
std::string tikzOf(const Figure& figure);
std::string dotOf(const GraphSnapshot& graph);
std::string dotOf(const PredicateMap& map);
std::string dotOf(const GraphData& data);
std::string dotOf(const Space& space);
/// The clauses with their work, and an arrow for how many steps of one have followed from a step of another.
std::string dotOf(const WorkProfile& profile);
std::string dotOf(const LeastModel& model);
std::string dotOf(const Meeting& meeting, std::size_t position);
/// Has `paint` draw on pages of a size in points, and returns the file.
std::string pdfOf(QSizeF page, const std::function<void(QPainter&, QPagedPaintDevice&)>& paint);

} // namespace konnex::views
