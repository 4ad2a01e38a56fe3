// The speed of the window: layouts, frames, steps, large histories and Stop. With any argument, it leaves out
// the histories, which take longest.

#include "app/workbench/look/appearance.h"
#include "app/workbench/main_window.h"
#include "core/platform/memory.h"
#include "core/syntax/source.h"
#include "tests/benchmarks/window/plain_scene.h"

#include <QActionGroup>
#include <QApplication>
#include <QElapsedTimer>
#include <QFile>
#include <QSlider>
#include <QTemporaryDir>
#include <QTest>
#include <fmt/format.h>

#include <numeric>
#include <random>

namespace konnex::benchmark {
namespace {

double millisecondsOf(const std::function<void()>& work) {
    QElapsedTimer clock;
    clock.start();
    work();
    return static_cast<double>(clock.nsecsElapsed()) / 1e6;
}

double medianOf(int runs, const std::function<double(int)>& measure) {
    std::vector<double> figures;
    figures.reserve(static_cast<std::size_t>(runs));
    for (int run = 0; run < runs; ++run)
        figures.push_back(measure(run));
    std::ranges::sort(figures);
    return figures[figures.size() / 2];
}

std::string steamroller() {
    QFile file(":/samples/resolution/steamroller.kx");
    return file.open(QFile::ReadOnly) ? file.readAll().toStdString() : std::string();
}

/// Rules of one or two conditions, which call one or two others.
std::string midSizedGraph(std::size_t clauses) {
    std::mt19937 random(1);
    const std::size_t predicates = 2 * clauses / 3;
    std::string text;
    for (std::size_t i = 0; i < clauses; ++i)
        text += fmt::format(
            "P{}(x) <- P{}(f{}(x)){}\n", i % predicates, (i + 1) % predicates, i,
            i % 2 == 0 ? "" : fmt::format(", P{}(x)", (i + 2 + random() % (predicates - 2)) % predicates));
    return text;
}

/// Three links for each clause, to clauses chosen at random.
std::string randomGraph(std::size_t clauses) {
    std::mt19937 random(1);
    std::string text;
    for (std::size_t i = 0; i < clauses; ++i)
        text += fmt::format("P{}(x) <- P{}(f(x)), P{}(g(x)), P{}(A)\n", i,
                            (i + 1 + random() % (clauses - 1)) % clauses,
                            (i + 1 + random() % (clauses - 1)) % clauses, (i + 1) % clauses);
    return text;
}

class Bench {
public:
    Bench() {
        window_.showNormal();
        window_.resize(1366, 768);
    }

    void open(const std::string& text, const std::string& options) {
        startOpening(text, options);
        settle();
        trigger("stepByStep");
    }

    void startOpening(const std::string& text, const std::string& options) {
        const QString path = scratch_.filePath("problem.kx");
        writeAtomically(path.toStdString(), text + "\n@control --time-limit 600 " + options);
        window_.setWindowModified(false);
        window_.openFile(path);
    }

    void frames(const std::string& text, views::Level level) {
        open(text, "--strategy simplest");
        for (const char* column : {"showTexts", "showTree"})
            if (window_.findChild<QAction*>(column)->isChecked())
                trigger(column);
        settle();
        graph().chooseLevel(level);
        settle();
        const std::unique_ptr<QGraphicsView> plain = plainViewOf(graph().scene());
        plain->resize(graph().size());
        plain->show();
        QApplication::processEvents();
        graph().fit();
        settle();
        for (const double scale : {graph().scale(), 1.1}) {
            graph().zoomBy(scale / graph().scale());
            plain->setTransform(QTransform::fromScale(scale, scale));
            // Each frame has a new scale, so nothing of the last one can be used.
            const auto factor = [](int frame) { return frame % 2 == 0 ? 1.01 : 1 / 1.01; };
            const double own = medianOf(31, [&](int frame) {
                return millisecondsOf([&] {
                    graph().zoomBy(factor(frame));
                    graph().repaint();
                });
            });
            const double peer = medianOf(5, [&](int frame) {
                return millisecondsOf([&] {
                    plain->scale(factor(frame), factor(frame));
                    plain->viewport()->repaint();
                });
            });
            fmt::print("| {} | {} | {} | {:.2f} | {:.1f} | {:.1f} | {:.1f} |\n",
                       window_.snapshot()->graph.clauseCount, window_.snapshot()->graph.linkCount,
                       std::array{"map", "clauses", "neighbourhood"}.at(
                           static_cast<std::size_t>(graph().scene().level)),
                       scale, own, peer, peer / own);
        }
    }

    void firstLayout(const char* name, const std::string& text) {
        double longestWait = 0;
        const double time = medianOf(5, [&](int) {
            open("<- P\nP <-", "");
            return millisecondsOf([&] {
                startOpening(text, "--strategy simplest");
                while (graph().scene().isEmpty()) {
                    longestWait =
                        std::max(longestWait, millisecondsOf([] { QApplication::processEvents(); }));
                    QThread::usleep(200);
                }
                window_.repaint();
            });
        });
        if (graph().scene().boxes.size() != window_.snapshot()->graph.clauseCount)
            throw std::runtime_error("not every clause is drawn");
        fmt::print("| From opening {} to the laid-out picture, and the window's longest wait | {:.0f} ms, "
                   "{:.0f} ms |\n",
                   name, time, longestWait);
    }

    void step(const char* name, const std::string& text, const std::string& options) {
        open(text, options);
        double longest = 0;
        const double median = medianOf(21, [&](int) {
            settle();
            const double time = untilShown([&] { trigger("step"); });
            longest = std::max(longest, time);
            return time;
        });
        fmt::print("| From Step to its first frame, {}: median, and longest | {:.0f} ms, {:.0f} ms |\n", name,
                   median, longest);
    }

    /// The milliseconds until the window is at rest again, with its profile up to date if that is shown.
    double run(const std::string& text, const std::string& options, std::size_t steps, bool withProfile) {
        open(text, options + " --max-steps " + std::to_string(steps));
        window_.findChild<QActionGroup*>("speed")->actions().back()->trigger();
        trigger(withProfile ? "wholeSearch" : "stepByStep");
        const double time = millisecondsOf([&] {
            trigger("run");
            settle();
        });
        if (window_.snapshot()->position != steps)
            throw std::runtime_error("the search ended early");
        return time;
    }

    void costOfProfile(const char* name, const std::string& text, const std::string& options,
                       std::size_t steps) {
        std::chrono::nanoseconds spent{0};
        double all = 0;
        const double ratio = medianOf(9, [&](int pair) {
            // Each goes first in turn, since a run inherits the heap of the one before.
            const double first = pair % 2 == 0 ? run(text, options, steps, false) : 0;
            const std::chrono::nanoseconds before = window_.profile().cost();
            const double with = run(text, options, steps, true);
            spent += window_.profile().cost() - before;
            all += with;
            return with / (pair % 2 == 0 ? first : run(text, options, steps, false));
        });
        fmt::print("| {} steps, {}: time with the profile over time without, and the share spent on it | "
                   "{:.2f}, {:.1f}% |\n",
                   steps, name, ratio, static_cast<double>(spent.count()) / 1e4 / all);
    }

    void overview(const char* name) {
        auto& view = *window_.findChild<views::OverviewView*>("overview");
        const auto profile = view.profile();
        const double drawn = medianOf(9, [&](int) {
            return millisecondsOf([&] {
                view.display(profile);
                view.repaint();
            });
        });
        double longest = 0;
        const double frame = medianOf(61, [&](int) {
            const double time = millisecondsOf([&] {
                view.zoomAround(view.width() * 0.6, 1.2);
                view.repaint();
            });
            longest = std::max(longest, time);
            return time;
        });
        fmt::print("| The overview of {} steps, {}: drawn whole, and a frame of zooming in, median and "
                   "longest | {:.1f} ms, {:.1f} ms, {:.1f} ms |\n",
                   profile->total.steps, name, drawn, frame, longest);
    }

    void history(const char* name, const std::string& text, const std::string& options, std::size_t steps) {
        run(text, options, steps, true);
        if (!QTest::qWaitFor([&] { return !window_.profile().isAdvising(); }, 600'000))
            throw std::runtime_error("the trials did not end");
        std::mt19937 random(2);
        std::vector<double> times;
        for (int jump = 0; jump < 21; ++jump) {
            times.push_back(untilShown([&] {
                window_.findChild<QSlider*>("timeline")->setValue(static_cast<int>(random() % steps));
            }));
            QTest::qWait(30);
        }
        std::ranges::sort(times);
        fmt::print("| To a random point of {} steps, {}: median, and longest | {:.0f} ms, {:.0f} ms |\n",
                   steps, name, times[times.size() / 2], times.back());
    }

    void browse() {
        trigger("end");
        settle();
        auto* spaces = window_.findChild<views::SpaceView*>("space")->findChild<views::SpaceChoices*>();
        fmt::print("| Opening a folded node of that tree | {:.0f} ms |\n", medianOf(9, [&](int run) {
                       return untilShown([&] {
                           spaces->focusOn({ClauseId{10U + 97U * static_cast<unsigned>(run)}, {}});
                       });
                   }));
        fmt::print("| Memory of the whole window then | {} MB |\n", memoryUse().resident);
    }

    void wholeSpace(const char* page, const std::string& text) {
        constexpr std::size_t nodes = 10'000;
        open(text, "--strategy simplest --time-limit 4");
        trigger(page);
        auto& view = *window_.findChild<views::WholeView*>("whole");
        settle();
        for (int click = 0; click < 16 && view.scene()->rows().nodes.size() < nodes; ++click, settle())
            window_.findChild<QToolButton*>("grow")->click();
        double longest = 0;
        const double frame = medianOf(21, [&](int) {
            const double time = millisecondsOf([&] {
                QTest::keyClick(&view, Qt::Key_Down);
                view.repaint();
            });
            longest = std::max(longest, time);
            return time;
        });
        fmt::print("| A frame of panning over {} nodes of {}: median, and longest | {:.1f} ms, {:.1f} ms |\n",
                   view.scene()->rows().nodes.size(), page, frame, longest);
    }

    void stop() {
        open("P(s(B))\nP(x) <- P(s(x))\n<- not P(0)", "--strategy top-down");
        double longest = 0;
        for (int run = 0; run < 5; ++run) {
            trigger("run");
            QTest::qWait(1000);
            longest = std::max(longest, untilShown([&] { trigger("run"); }));
        }
        fmt::print("| Stop, one second into an endless step: longest | {:.0f} ms |\n", longest);
    }

private:
    views::GraphView& graph() { return *window_.findChild<views::GraphView*>("graph"); }
    void trigger(const char* action) { window_.findChild<QAction*>(action)->trigger(); }
    void settle() {
        if (!QTest::qWaitFor([&] { return window_.isAtRest(); }, 600'000))
            throw std::runtime_error("the window did not come to rest");
    }

    /// From an action until the window has painted the snapshot that it led to.
    double untilShown(const std::function<void()>& action) {
        const workbench::SnapshotPtr before = window_.snapshot();
        return millisecondsOf([&] {
            action();
            while (window_.snapshot() == before)
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            window_.repaint();
        });
    }

    QTemporaryDir scratch_;
    workbench::MainWindow window_;
};

} // namespace
} // namespace konnex::benchmark

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    for (const char* folder : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(folder, home.path().toLocal8Bit());
    const QApplication application(argc, argv);
    konnex::workbench::dressApplication();
    std::setvbuf(stdout, nullptr, _IOLBF, 0);

    konnex::benchmark::Bench bench;
    fmt::print("| What | Figure |\n|---|--:|\n");
    // First, so that the memory is that of a window which has done nothing else.
    const std::string binaryTree = "P(x) <- P(f(x))\nP(x) <- P(g(x))\n<- P(A)";
    if (argc == 1) {
        bench.history("growing graph", binaryTree, "--strategy top-down", 1'000'000);
        bench.overview("an icicle");
        bench.browse();
        bench.history("growing graph", binaryTree, "--strategy top-down", 100'000);
        bench.history("small graph", "N(x) <- Plus(x,1,y), N(y)\nN(-1)\n<- N(0)", "--strategy top-down",
                      100'000);
        bench.stop();
        const std::string forward = "P(A)\nP(f(x)) <- P(x)\nP(g(x)) <- P(x)\n<- P(B)";
        bench.run(forward, "--strategy bottom-up --purity off", 1'000'000, true);
        bench.overview("bands");
        bench.costOfProfile("growing graph", binaryTree, "--strategy top-down", 300'000);
        bench.costOfProfile("bottom-up", forward, "--strategy bottom-up --purity off", 300'000);
    }
    using namespace konnex::benchmark;
    using konnex::views::Level;
    bench.firstLayout("45 clauses", midSizedGraph(45));
    bench.firstLayout("the Steamroller", steamroller());
    bench.step("45 clauses", midSizedGraph(45), "--strategy simplest");
    bench.step("the Steamroller top-down", steamroller(), "--strategy top-down");
    bench.step("200 clauses", randomGraph(200), "--strategy simplest");
    bench.wholeSpace("levels", "P(A)\nP(f(x)) <- P(x)\nP(g(x)) <- P(x)\n<- P(B)");
    bench.wholeSpace("choices", "P,Q<-\nP<-Q\nQ<-P\n<-P,Q");
    fmt::print("\n| Clauses | Links | Level | Scale | ms a frame | Plain scene, ms | Times faster "
               "|\n|--:|--:|---|--:|--:|--:|--:|\n");
    bench.frames(steamroller(), Level::Graph);
    for (const std::size_t clauses : {200U, 2000U})
        for (const Level level : {Level::Map, Level::Graph, Level::Neighbourhood})
            bench.frames(randomGraph(clauses), level);
}
