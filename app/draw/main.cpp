// konnex-draw: the part of `konnex draw` that needs Qt.

#include "app/draw_request.h"
#include "core/homework/own_work.h"
#include "core/homework/written_proof.h"
#include "core/lessons/lesson_file.h"
#include "core/lessons/playing.h"
#include "core/platform/files.h"
#include "core/prover/compare.h"
#include "core/prover/least_model.h"
#include "core/session/profile.h"
#include "core/session/queries.h"
#include "core/session/saved_session.h"
#include "core/session/side_by_side.h"
#include "core/session/whole_spaces.h"
#include "views/canvas/own_fonts.h"
#include "views/figures/compared_figures.h"
#include "views/figures/film.h"
#include "views/figures/lesson_pages.h"
#include "views/figures/paper_pdf.h"
#include "views/graph/composing/composer.h"
#include "views/meeting/meeting_scene.h"
#include "views/space/fitting.h"
#include "views/whole/choices_scene.h"
#include "views/whole/levels_scene.h"

#include <QGuiApplication>
#include <QRegularExpression>

#include <iostream>

namespace konnex {
namespace {

bool showsTheGraph(const DrawRequest& request) {
    return request.view == "graph" || request.view == "map" || request.view == "neighbourhood";
}

/// Another program is to lay it out or read it, so nothing need be left out for want of room.
bool isForAProgram(const DrawRequest& request) {
    return views::namesData(request.output) || views::endingOf(request.output) == "dot";
}

bool isOfAWholeSpace(const DrawRequest& request) {
    return request.view == "levels" || request.view == "choices";
}

bool isAReplay(const DrawRequest& request) {
    return request.view == "run" || views::endingOf(request.output) == "html";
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
        std::move(graph),
        {.size = views::roomIn(frame.value_or(views::Slides::usualPage), views::legibleScale),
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
    else if (wasSaved && request.view == "proof" && session.answers().all().empty())
        goToOwnProof(session);
    else if (!wasSaved && request.view == "overview")
        runForAProfile(session);
    else if (!wasSaved && (stepGiven || (!showsTheGraph(request) && !isOfAWholeSpace(request) &&
                                         request.view != "network")))
        session.execute(command::Auto{stepGiven ? steps : command::Auto::untilTheEnd});
}

void withholdDeletions(Session& session, const DrawRequest& request) {
    if (request.deletionsMade.empty())
        return;
    bool isANumber = false;
    const std::size_t made = views::toQt(request.deletionsMade).toULongLong(&isANumber);
    if (!isANumber)
        throw BadInput("--deletions-made", "'" + request.deletionsMade + "' is not a whole number");
    if (isAReplay(request))
        std::cerr << "konnex: warning: --deletions-made has no effect, since a run shows every deletion\n";
    session.execute(command::GoTo{session.position(), made});
}

/// A run that is too long to watch is handed to the whole prover, of whose search only the proof is kept.
void tellOfTheProver(const DrawRequest& request, const Session& session) {
    if (session.history()[0].isBy(StrategyId::WholeProver))
        std::cerr << request.file << ": note: the whole prover took over, and only its proof is drawn\n";
}

Extent extentOf(const DrawRequest& request) {
    const std::map<std::string, SpaceKind> kinds{{"proof", SpaceKind::Proof},
                                                 {"and-or", SpaceKind::AndOr},
                                                 {"derivation", SpaceKind::Derivation},
                                                 {"network", SpaceKind::Network}};
    Extent extent;
    extent.space.kind = kinds.contains(request.view) ? kinds.at(request.view) : SpaceKind::Fitting;
    extent.space.merged = request.merged;
    extent.space.foldGuards = request.foldGuards;
    extent.space.foldFailures = request.foldFailures;
    return isForAProgram(request) ? withNothingLeftOut(extent) : extent;
}

/// The two sides of a comparison. `--max-steps` says when they are drawn, and is no limit of theirs.
std::array<Task, 2> sidesOf(const DrawRequest& request, const Source& source) {
    std::vector<Setting> settings = request.settings;
    std::erase_if(settings, [](const Setting& setting) { return setting.name == "max-steps"; });
    std::array<Task, 2> tasks = sidesOfAPicture(source, settings);
    for (const Diagnostic& warning : tasks[0].warnings)
        std::cerr << describe(warning);
    return tasks;
}

void drawComparison(const DrawRequest& request, const Source& source) {
    if (!isAReplay(request) &&
        (showsTheGraph(request) || isOfAWholeSpace(request) || request.view == "derived" ||
         request.view == "overview" || request.view == "rounds"))
        throw BadInput("--compare", "--view " + request.view + " cannot be drawn side by side",
                       "Use --view tree, proof, and-or, derivation, meeting or run.");
    const QSize page = frameOf(request).value_or(views::Slides::usualPage);
    std::array<Task, 2> tasks = sidesOf(request, source);
    Options when;
    for (const Setting& setting : request.settings)
        setOption(when, setting.name, setting.value);
    const auto meeting = request.view == "meeting"
                             ? std::make_shared<const Meeting>(meetingOf(tasks[0], tasks[1].options))
                             : nullptr;
    if (meeting && !isAReplay(request))
        return saveFigure(figureOf(views::sceneOfMeeting(meeting, page), when.limits.steps), request.output);
    const ComparedRuns runs = runSideBySide(
        std::move(tasks),
        meeting ? std::min<std::uint64_t>(when.limits.steps, meeting->lastPosition()) : when.limits.steps,
        extentOf(request), isAReplay(request) ? views::mostComparedSlides : 2);
    isAReplay(request) ? views::slidesOf(runs, meeting, page).save(request.output)
                       : saveFigure(views::figureOf(runs, page), request.output);
}

ExitStatus drawWrittenProof(const DrawRequest& request, Session& session, bool wasSaved) {
    if (!wasSaved)
        searchForAProof(session);
    tellOfTheProver(request, session);
    const WrittenProof proof =
        request.view == "written-proof" ? writtenWorkOf(session) : writtenProofOf(session);
    if (request.view == "written-proof")
        writeAtomically(request.output, views::pdfOf(proof));
    else if (!proof.tree.nodes.empty())
        views::saveResolutionTree(proof, request.output, frameOf(request));
    if (request.view == "written-proof" ? proof.isComplete || (wasSaved && session.task().sheet.isSet())
                                        : !proof.tree.nodes.empty())
        return ExitStatus::Verdict;
    std::cerr << "konnex: there is no refutation to draw.\n";
    return ExitStatus::Unknown;
}

void drawWholeSpace(const DrawRequest& request, Session& session, bool wasSaved) {
    constexpr QSize margins(28, 28);
    const QSize page = frameOf(request).value_or(views::Slides::usualPage);
    const SpaceCut usual = isForAProgram(request) ? SpaceCut() : SpaceCut::ofAPicture();
    SpaceCut cut{request.depth, request.nodes.value_or(usual.nodes), usual.isLenient && !request.nodes};
    if (request.view == "levels" && !cut.depth && !isForAProgram(request))
        cut = SpaceCut::ofPicturedLevels(cut.nodes);
    if (request.view != "choices") {
        const auto space = std::make_shared<const LevelSpace>(
            request.view == "levels"
                ? levelsOf(wholeTaskOf(session), cut, Calculi::Compared)
                : levelsOf(session, request.nodes.value_or(extentOf(request).space.steps)));
        return saveFigure(
            views::figureOf(std::make_shared<const views::LevelsScene>(space, page - margins, space->own),
                            frameOf(request)),
            request.output);
    }
    Choices choices(wholeTaskOf(session), cut);
    const std::vector<Trail> branches =
        wasSaved || session.position() > 0 ? trailsOf(session) : std::vector<Trail>();
    const auto map = std::make_shared<const ChoiceMap>(isForAProgram(request) ? choices.mapWithTexts(branches)
                                                                              : choices.map(branches));
    saveFigure(
        views::figureOf(std::make_shared<const views::ChoicesScene>(map, page - margins, session.position()),
                        frameOf(request)),
        request.output);
}

void drawSnapshot(const DrawRequest& request, const std::shared_ptr<const Snapshot>& snapshot,
                  const Desktop& desktop) {
    if (showsTheGraph(request) && !snapshot->graph.note.empty())
        std::cerr << request.file << ": note: " << snapshot->graph.note << "\n";
    if (request.view == "rounds" && !snapshot->leastModel)
        throw BadInput("--view", "the steps that stand are not those of the rounds",
                       "Leave --strategy out, or set it to rounds.");
    if (request.view == "rounds")
        saveFigure(views::figureOf(snapshot->leastModel, frameOf(request).value_or(views::Slides::usualPage)),
                   request.output);
    else if (views::namesData(request.output))
        views::saveData(showsTheGraph(request) ? dataOf(snapshot->graph) : dataOf(snapshot->space),
                        request.output);
    else if (request.view == "graph" && views::endingOf(request.output) == "dot")
        writeAtomically(request.output, views::dotOf(snapshot->graph));
    else if (showsTheGraph(request))
        drawGraph(request, {snapshot, &snapshot->graph}, desktop.spots);
    else
        drawSpace(request, snapshot->space);
}

ExitStatus drawLesson(const DrawRequest& request, const Source& source) {
    if (!isLesson(source))
        throw BadInput(source.name(), "a handout is made of a lesson, and this is none");
    if ((request.view != "graph" && request.view != "run" && request.view != "handout") ||
        !request.settings.empty() || request.compares)
        throw BadInput(source.name(), "a lesson chooses its own pictures and controls",
                       "Give only -o, and --size or --view handout.");
    const ToldLesson lesson = tell(readLesson(source));
    request.view == "handout"
        ? views::saveHandout(lesson, request.output)
        : views::saveSlides(lesson, request.output, frameOf(request).value_or(views::Slides::usualPage));
    return ExitStatus::Verdict;
}

ExitStatus draw(const DrawRequest& request) {
    if (!isOfAWholeSpace(request) && (request.depth || (request.nodes && request.view != "derived")))
        std::cerr << "konnex: warning: --depth and --max-nodes have no effect on this view\n";
    const QSize page = frameOf(request).value_or(views::Slides::usualPage);
    const bool isRun = isAReplay(request);
    refuseToOverwrite(request.file, request.output);
    if (!request.shape.empty() && !isRun && (!showsTheGraph(request) || request.view == "map"))
        std::cerr << "konnex: warning: --shape has no effect on this view\n";
    Source source =
        request.file == "-" ? Source::fromStream("stdin", std::cin) : Source::fromFile(request.file);
    if (isLesson(source) || request.view == "handout")
        return drawLesson(request, source);
    if (request.compares || request.view == "meeting") {
        drawComparison(request, source);
        return ExitStatus::Verdict;
    }
    const bool wasSaved = isSavedSession(source);
    std::vector<Setting> settings = request.settings;
    if (request.view == "rounds" && !wasSaved)
        settings.insert(settings.begin(), {"strategy", "rounds"});
    const auto [session, desktop] = startSessionWithinLimits(std::move(source), settings);
    for (const Diagnostic& warning : session->task().warnings)
        std::cerr << describe(warning);

    if (request.view == "written-proof" || request.view == "resolution-tree")
        return drawWrittenProof(request, *session, wasSaved);
    if (!wasSaved && hidesItsClauses(*session))
        setExerciseAside(*session);
    advance(*session, request, wasSaved);
    withholdDeletions(*session, request);
    tellOfTheProver(request, *session);

    const Extent extent = extentOf(request);
    if (isRun) {
        views::Film(titleOf(session->task()), snapshotsOfAFilm(*session, extent),
                    request.shape.empty() ? desktop.spots : std::vector<Spot>(), page, shapeOf(request))
            .save(request.output);
        return ExitStatus::Verdict;
    }
    if (isOfAWholeSpace(request) || request.view == "derived") {
        drawWholeSpace(request, *session, wasSaved);
        return ExitStatus::Verdict;
    }
    if (request.view == "overview") {
        saveFigure(views::figureOf(std::make_shared<const WorkProfile>(profileOf(*session)), page),
                   request.output);
        return ExitStatus::Verdict;
    }
    const auto snapshot = std::make_shared<const Snapshot>(snapshotOf(*session, extent));
    drawSnapshot(request, snapshot, desktop);
    for (const Doubt& doubt : session->doubts())
        std::cerr << describe(doubt.warning);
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
    views::loadOwnFonts();
    return static_cast<int>(runGuarded([&] { return draw(request); }));
}
