#include "views/figures/lesson_pages.h"

#include "core/syntax/source.h"
#include "views/canvas/drawing.h"
#include "views/canvas/theme.h"
#include "views/figures/compared_figures.h"
#include "views/figures/film.h"
#include "views/figures/paper_pdf.h"
#include "views/meeting/meeting_scene.h"
#include "views/whole/choices_scene.h"
#include "views/whole/levels_scene.h"

#include <QPainter>
#include <fmt/format.h>

#include <deque>

namespace konnex::views {
namespace {

/// The figures of a stop, for the room that a page of some size leaves.
class StopPictures {
public:
    StopPictures(const ToldStop& stop, QSize page, Film::Pictures wanted)
        : stop_(&stop), frame_(Slides::roomForPictures(page).size()), wanted_(wanted) {
        if (stop.meeting)
            meeting_ = sceneOfMeeting(stop.meeting, frame_);
        if (stop.picture == "graph")
            films_.emplace_back("", stop.snapshots, stop.spots, page, std::nullopt, wanted);
        for (std::size_t side = 0; side < 2 && stop.picture == "graphs"; ++side)
            films_.emplace_back("", stop.runs.snapshots.at(side), std::vector<Spot>(),
                                page - QSize(frame_.width() / 2, headingRoom), std::nullopt,
                                Film::Pictures::GraphAlone);
    }

    [[nodiscard]] std::vector<Figure> at(std::size_t click) const {
        constexpr QSize margins(28, 28);
        const ToldStop& stop = *stop_;
        if (meeting_)
            return {figureOf(*meeting_, stop.runs.positions[click])};
        if (stop.levels)
            return {
                figureOf(std::make_shared<const LevelsScene>(stop.levels, frame_ - margins, stop.levels->own),
                         frame_)};
        if (stop.choices)
            return {figureOf(std::make_shared<const ChoicesScene>(stop.choices, frame_ - margins,
                                                                  stop.snapshots[click]->position),
                             frame_)};
        if (stop.picture == "overview")
            return {figureOf(stop.profiles[0][click], frame_)};
        if (stop.picture == "spaces")
            return {spacesAt(stop.runs, click, frame_)};
        if (stop.picture != "graph")
            return {bothSidesAt(click)};
        const std::array figures = films_.front().figuresOf(films_.front().frames()[click]);
        if (wanted_ == Film::Pictures::Both)
            return {figures.begin(), figures.end()};
        // What a run of compiled clauses has done shows only in its tree.
        return {figures.at(stop.snapshots[click]->isCompiled && !stop.snapshots[click]->leastModel ? 1 : 0)};
    }

private:
    static constexpr int headingRoom = 26;

    [[nodiscard]] Figure bothSidesAt(std::size_t click) const {
        std::array<Figure, 2> figures;
        std::array<QString, 2> headings;
        for (std::size_t side = 0; side < 2; ++side) {
            figures.at(side) = films_.empty() ? figureOf(stop_->profiles.at(side)[click],
                                                         {frame_.width() / 2, frame_.height() - headingRoom})
                                              : films_[side].figuresOf(films_[side].frames()[click]).front();
            headings.at(side) =
                toQt(stop_->runs.names.at(side) + " – " + scoreOf(*stop_->runs.snapshots.at(side)[click]));
        }
        return sideBySide(figures, headings, frame_);
    }

    const ToldStop* stop_;
    QSize frame_;
    Film::Pictures wanted_;
    std::optional<MeetingScene> meeting_;
    std::deque<Film> films_;
};

/// Between the question and the answer, what the click has done takes the place of the stop's own words.
std::array<QString, 2> speechAt(const ToldStop& stop, std::size_t page) {
    const std::size_t pages = pagesOfAStop(stop.clicks(), stop.answer);
    std::array words = wordsAt(stop, page, pages);
    if (page > 0 && (page + 1 < pages || stop.answer.empty()) && !stop.snapshots.empty())
        words.front() = stop.snapshots[page]->caption;
    return {toQt(words.front()), toQt(words.back())};
}

/// Shrunk to the room, if it has outgrown that.
std::vector<Figure> fittedInto(QSize room, std::vector<Figure> figures) {
    if (Figure& only = figures.front(); figures.size() == 1 && only.size().height() > room.height())
        only.frame = only.size().scaled(room, Qt::KeepAspectRatio).toSize();
    return figures;
}

/// Only a graph and the levels show the clauses that a class is asked about.
int widthOfListing(const ToldStop& stop, QSize page) {
    constexpr int margin = 40;
    if (stop.picture == "graph" || stop.picture == "graphs" || stop.picture == "levels")
        return 0;
    double widest = 0;
    for (const ListedClause& clause : stop.listing)
        widest = std::max(widest, widthOf(toQt(clause.label + "  " + clause.text), clauseFont()));
    return std::min(static_cast<int>(widest) + margin, page.width() * 3 / 10);
}

Figure figureOfListing(const ToldStop& stop, QSize frame) {
    const auto paint = [&stop, frame](Surface& surface) {
        constexpr double pitch = 24;
        constexpr double numbers = 30;
        const auto rows = static_cast<std::size_t>(frame.height() / pitch);
        for (std::size_t i = 0; i < std::min(rows, stop.listing.size()); ++i) {
            const double top = pitch * static_cast<double>(i);
            const double room = frame.width() - numbers;
            const bool isCut = i + 1 == rows && rows < stop.listing.size();
            surface.text({0, top, numbers - 8, pitch},
                         isCut ? QString() : toQt(stop.listing[i].label).section(' ', -1),
                         {labelFont(), Theme::light().faintInk, Qt::AlignRight}, {});
            surface.text({numbers, top, room, pitch},
                         isCut ? QObject::tr("and more")
                               : cutToWidth(toQt(stop.listing[i].text), clauseFont(), room),
                         {clauseFont(), Theme::light().ink, Qt::AlignLeft}, {});
        }
    };
    return {QRectF({}, frame), paint, {}, frame};
}

Paper wordsBeforeThePicture(const ToldStop& stop, std::size_t number, bool listsItsClauses) {
    using Kind = Paper::Block::Kind;
    Paper paper{{}, {{Kind::Heading, fmt::format("{}. {}", number, stop.title)}}};
    if (!stop.text.empty())
        paper.blocks.push_back({Kind::Paragraph, stop.text});
    const std::size_t rows = stop.listing.size() > 4 ? (stop.listing.size() + 1) / 2 : stop.listing.size();
    const std::size_t columns = rows < stop.listing.size() ? 4 : 2;
    Paper::Block table{Kind::Table, {}, {{"", "Clause", "", "Clause"}}};
    table.rows.resize(rows + 1);
    for (std::size_t i = 0; i < stop.listing.size(); ++i)
        table.rows[1 + i % rows].insert(table.rows[1 + i % rows].end(),
                                        {stop.listing[i].label, stop.listing[i].text});
    for (std::vector<std::string>& row : table.rows)
        row.resize(columns);
    if (listsItsClauses && rows > 0)
        paper.blocks.push_back(std::move(table));
    if (!stop.question.empty())
        paper.blocks.push_back({Kind::Paragraph, "Question. " + stop.question});
    return paper;
}

} // namespace

void saveSlides(const ToldLesson& lesson, const std::filesystem::path& path, QSize page) {
    std::deque<StopPictures> pictures;
    std::vector<std::pair<std::size_t, std::size_t>> pages;
    Slides slides{lesson.title, page};
    for (const ToldStop& stop : lesson.stops) {
        for (std::size_t own = 0; own < pagesOfAStop(stop.clicks(), stop.answer); ++own) {
            slides.steps.push_back(pages.size());
            pages.emplace_back(pictures.size(), own);
        }
        pictures.emplace_back(stop, Slides::besideSpeech(page) - QSize(widthOfListing(stop, page), 0),
                              Film::Pictures::Both);
    }
    slides.slide = [&](std::size_t index) {
        const auto [number, own] = pages[index];
        const ToldStop& stop = lesson.stops[number];
        const QSize room = Slides::roomForPictures(Slides::besideSpeech(page)).size();
        std::vector<Figure> figures = fittedInto(room, pictures[number].at(std::min(own, stop.clicks() - 1)));
        if (const int width = widthOfListing(stop, page); width > 0)
            figures.insert(figures.begin(), figureOfListing(stop, {width, room.height()}));
        return Slides::Slide{std::move(figures),
                             {},
                             toQt(fmt::format("{} of {}: {}", number + 1, lesson.stops.size(), stop.title)),
                             speechAt(stop, own)};
    };
    slides.save(path);
}

void saveHandout(const ToldLesson& lesson, const std::filesystem::path& path) {
    // A picture is laid out a little wider than the paper, and its type is still that of a footnote.
    constexpr QSize page(900, 560);
    if (endingOf(path) != "pdf")
        throw BadInput(path.string(), "a handout is written as .pdf");
    std::deque<StopPictures> pictures;
    writeAtomically(
        path, pdfOfStrips([&](QPainter& painter, QSizeF room) {
            std::vector<Strip> strips = stripsOf({lesson.title, {}}, room);
            const ToldStop* before = nullptr;
            for (const ToldStop& stop : lesson.stops) {
                const bool isNewProblem =
                    before == nullptr || !std::ranges::equal(before->listing, stop.listing, {},
                                                             &ListedClause::text, &ListedClause::text);
                const Figure figure = pictures.emplace_back(stop, page, Film::Pictures::GraphAlone)
                                          .at(stop.clicks() - 1)
                                          .front();
                for (Strip& strip :
                     stripsOf(wordsBeforeThePicture(stop, pictures.size(), isNewProblem), room))
                    strips.emplace_back(std::move(strip)).staysWithNext = true;
                const QSizeF size =
                    figure.size().scaled(room.width(), room.height() * 0.7, Qt::KeepAspectRatio);
                const auto paint = [figure, size, room, &painter](Surface&, double top) {
                    paintFigure(painter, figure, {QPointF((room.width() - size.width()) / 2, top), size});
                };
                strips.push_back({size.height(), paint, 10, !stop.answer.empty()});
                if (!stop.answer.empty())
                    std::ranges::move(
                        stripsOf({{}, {{Paper::Block::Kind::Paragraph, "Answer. " + stop.answer}}}, room),
                        std::back_inserter(strips));
                before = &stop;
            }
            return strips;
        }));
}

} // namespace konnex::views
