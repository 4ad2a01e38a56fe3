// konnex-draw: the part of `konnex draw` that needs Qt.

#include "app/draw_request.h"
#include "views/figures/film.h"

#include <QGuiApplication>

#include <iostream>

namespace konnex {
namespace {

/// Takes the session to the step that is to be drawn.
void advance(Session& session, const DrawRequest& request, bool wasSaved) {
    const bool stepGiven =
        std::ranges::find(request.settings, "max-steps", &Setting::name) != request.settings.end();
    const std::uint64_t steps = session.options().limits.steps;
    if (wasSaved && stepGiven)
        session.execute(command::GoTo{std::min<std::size_t>(steps, session.history().size() - 1)});
    else if (!wasSaved && (stepGiven || (request.view != "graph" && request.view != "network")))
        session.execute(command::Auto{
            request.view == "run" ? std::min<std::uint64_t>(steps, views::Film::mostFrames) : steps});
}

ExitStatus draw(const DrawRequest& request) {
    Source source =
        request.file == "-" ? Source::fromStream("stdin", std::cin) : Source::fromFile(request.file);
    const bool wasSaved = isSavedSession(source);
    const auto [session, desktop] = startSession(std::move(source), request.settings);
    for (const Diagnostic& warning : session->task().warnings)
        std::cerr << describe(warning);
    if (request.view == "graph" && session->task().impurity)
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
    if (request.view == "run" || views::endingOf(request.output) == "html") {
        views::Film(titleOf(session->task()), snapshotsOfRun(*session, extent, views::Film::mostFrames),
                    desktop.spots)
            .save(request.output);
        if (session->position() >= views::Film::mostFrames)
            std::cerr << "konnex: warning: only the first " << views::Film::mostFrames - 1
                      << " steps are drawn\n";
        return ExitStatus::Verdict;
    }
    const auto snapshot = std::make_shared<const Snapshot>(snapshotOf(*session, extent));
    if (request.view == "graph")
        saveFigure(figureOf(views::Film({}, {snapshot}, desktop.spots).frames().front().graph),
                   request.output);
    else
        saveFigure(figureOf(views::SpaceScene({snapshot, &snapshot->space})), request.output);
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
