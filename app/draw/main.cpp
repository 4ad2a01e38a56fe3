// konnex-draw: the part of `konnex draw` that needs Qt.

#include "app/draw_request.h"
#include "views/figures/film.h"
#include "views/graph/composing/composer.h"
#include "views/space/fitting.h"

#include <QGuiApplication>
#include <QRegularExpression>

#include <iostream>

namespace konnex {
namespace {

bool showsTheGraph(const DrawRequest& request) {
    return request.view == "graph" || request.view == "map" || request.view == "neighbourhood";
}

std::optional<QSize> frameOf(const DrawRequest& request) {
    constexpr QSize least(320, 240);
    constexpr QSize most(8000, 8000);
    if (request.size.empty())
        return std::nullopt;
    const QRegularExpressionMatch match =
        QRegularExpression(R"(\A([0-9]{1,6})[xX×]([0-9]{1,6})\z)").match(views::toQt(request.size));
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (size != size.expandedTo(least).boundedTo(most))
        throw BadInput(
            "--size",
            "'" + request.size +
                (match.hasMatch() ? "' is too small or too large" : "' is not a width and a height"),
            "Give pixels from 320x240 to 8000x8000, as in --size 1280x720.");
    return size;
}

std::optional<views::Shape> shapeOf(const DrawRequest& request) {
    if (request.shape.empty())
        return std::nullopt;
    return request.shape == "rows" ? views::Shape::Row : views::Shape::Stacked;
}

void drawGraph(const DrawRequest& request, std::shared_ptr<const GraphSnapshot> graph,
               const std::vector<Spot>& spots) {
    using views::Level;
    const std::optional<QSize> frame = frameOf(request);
    views::Composer composer;
    composer.choices().level = request.view == "map"     ? Level::Map
                               : request.view == "graph" ? Level::Graph
                                                         : Level::Neighbourhood;
    composer.choices().shape = shapeOf(request);
    if (request.shape.empty())
        composer.arrangement().restore(spots);
    const views::GraphScene scene = composer.compose(
        std::move(graph), {.size = views::roomIn(frame.value_or(views::Film::slide), views::legibleScale),
                           .stretches = !frame,
                           .isFixed = frame.has_value()});
    saveFigure(figureOf(scene, frame), request.output);
}

void drawSpace(const DrawRequest& request, const Space& space) {
    const std::optional<QSize> frame = frameOf(request);
    const views::SpaceScene scene =
        views::fitted(space, {frame ? std::optional(views::roomIn(*frame, views::SpaceScene::legibleScale))
                                    : std::nullopt});
    saveFigure(figureOf(scene, frame), request.output);
}

/// Takes the session to the step that is to be drawn.
void advance(Session& session, const DrawRequest& request, bool wasSaved) {
    const bool stepGiven =
        std::ranges::find(request.settings, "max-steps", &Setting::name) != request.settings.end();
    const std::uint64_t steps = session.options().limits.steps;
    if (wasSaved && stepGiven)
        session.execute(command::GoTo{std::min<std::size_t>(steps, session.history().size() - 1)});
    else if (!wasSaved && (stepGiven || (!showsTheGraph(request) && request.view != "network")))
        session.execute(command::Auto{
            request.view == "run" ? std::min<std::uint64_t>(steps, views::Film::mostFrames) : steps});
}

ExitStatus draw(const DrawRequest& request) {
    const QSize page = frameOf(request).value_or(views::Film::slide);
    const bool isRun = request.view == "run" || views::endingOf(request.output) == "html";
    if (!request.shape.empty() && !isRun && (!showsTheGraph(request) || request.view == "map"))
        std::cerr << "konnex: warning: --shape has no effect on this view\n";
    Source source =
        request.file == "-" ? Source::fromStream("stdin", std::cin) : Source::fromFile(request.file);
    const bool wasSaved = isSavedSession(source);
    const auto [session, desktop] = startSession(std::move(source), request.settings);
    for (const Diagnostic& warning : session->task().warnings)
        std::cerr << describe(warning);
    if (showsTheGraph(request) && session->task().impurity)
        throw BadInput({*session->task().impurity});
    advance(*session, request, wasSaved);

    const std::map<std::string, SpaceKind> kinds{{"proof", SpaceKind::Proof},
                                                 {"and-or", SpaceKind::AndOr},
                                                 {"derivation", SpaceKind::Derivation},
                                                 {"network", SpaceKind::Network}};
    Extent extent;
    extent.space.kind = kinds.contains(request.view) ? kinds.at(request.view) : SpaceKind::Fitting;
    extent.space.merged = request.merged;
    extent.space.foldGuards = request.foldGuards;
    extent.space.foldFailures = request.foldFailures;
    if (isRun) {
        views::Film(titleOf(session->task()), snapshotsOfRun(*session, extent, views::Film::mostFrames),
                    request.shape.empty() ? desktop.spots : std::vector<Spot>(), page, shapeOf(request))
            .save(request.output);
        if (session->position() >= views::Film::mostFrames)
            std::cerr << "konnex: warning: only the first " << views::Film::mostFrames - 1
                      << " steps are drawn\n";
        return ExitStatus::Verdict;
    }
    const auto snapshot = std::make_shared<const Snapshot>(snapshotOf(*session, extent));
    if (showsTheGraph(request))
        drawGraph(request, {snapshot, &snapshot->graph}, desktop.spots);
    else
        drawSpace(request, snapshot->space);
    if (request.view != "proof" || snapshot->answerCount > 0)
        return ExitStatus::Verdict;
    std::cerr << "konnex: there is no proof to draw. " << snapshot->verdict.sentence << "\n";
    return ExitStatus::Unknown;
}

} // namespace
} // namespace konnex

int main(int argc, char** argv) {
    using namespace konnex;
    DrawRequest request;
    Arguments arguments("konnex draw", "Write the window's picture to a file, with no display");
    request.declare(arguments);
    if (const std::optional<int> status = arguments.parse(argc, argv))
        return *status;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "none");
    qputenv("QT_LOGGING_RULES", "*.warning=false"); // They are about the desktop, which is not used.
    int noArguments = 1;
    const QGuiApplication application(noArguments, argv);
    return static_cast<int>(runGuarded([&] { return draw(request); }));
}
