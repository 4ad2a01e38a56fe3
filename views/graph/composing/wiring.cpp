#include "views/graph/composing/wiring.h"

#include "core/logic/wide_hash.h"
#include "views/canvas/drawing.h"
#include "views/layout/bicliques.h"

#include <absl/container/flat_hash_map.h>
#include <absl/container/flat_hash_set.h>

#include <map>

namespace konnex::views {
namespace {

using Links = std::vector<const ShownLink*>;

class Wirer {
public:
    Wirer(GraphScene& scene, const GraphScene& before) : scene_(&scene), before_(&before) {}

    void sortLinks(std::optional<ClauseId> focus) {
        for (const ShownLink& link : scene_->snapshot().links) {
            const std::optional<Terminal> from = terminalOf(link.from);
            const std::optional<Terminal> to = terminalOf(link.to);
            const bool isDrawn =
                from && to && (!focus || link.from.clause == focus || link.to.clause == focus);
            const bool counts = link.kind == ShownLink::Kind::Link && link.from.clause != link.to.clause;
            if (isDrawn && counts && !link.departure) {
                --undrawn_[link.from];
                --undrawn_[link.to];
            }
            if (!isDrawn && link.kind == ShownLink::Kind::Rule && !link.departure) {
                ++undrawn_[link.from];
                undrawn_[link.to] += link.isStub() ? 0 : 1;
            }
            if (!isDrawn || (from->kind == Terminal::Kind::Card && *from == *to))
                continue;
            if (link.departure)
                departed_.push_back({*from, *to, {&link}});
            else if (link.kind == ShownLink::Kind::Link || link.kind == ShownLink::Kind::Pseudo)
                resolutions_[{*from, *to}].push_back(&link);
            else
                others_[{*from, *to}].push_back(&link);
        }
    }

    void findJunctions() {
        std::vector<layout::Pair> edges;
        for (const auto& [ends, links] : resolutions_) {
            const std::uint32_t from = vertexOf(ends.first);
            edges.emplace_back(from, vertexOf(ends.second));
        }
        for (const layout::Biclique& biclique : layout::findBicliques(edges, knownBicliques())) {
            Junction& junction = scene_->junctions.emplace_back();
            for (const std::uint32_t vertex : biclique.left)
                junction.conditions.push_back(terminals_[vertex]);
            for (const std::uint32_t vertex : biclique.right)
                junction.conclusions.push_back(terminals_[vertex]);
            inheritPlace(junction);
            addLinesOf(junction, {Terminal::Kind::Junction, scene_->junctions.size() - 1});
        }
    }

    void addOtherLines() {
        constexpr std::ptrdiff_t mostLoopsAlwaysDrawn = 8;
        for (const auto* bundles : {&resolutions_, &others_})
            for (const auto& [ends, links] : *bundles)
                scene_->lines.push_back({ends.first, ends.second, links});
        const auto isLoop = [](const LinkLine& line) {
            const ShownLink& link = *line.links.front();
            return line.from.kind == Terminal::Kind::Atom && line.to.kind == Terminal::Kind::Atom &&
                   link.from.clause == link.to.clause && !link.isStub();
        };
        const bool isPlain = scene_->snapshot().isPlain && scene_->level == Level::Graph;
        const bool crowded = scene_->shape == Shape::Stacked &&
                             std::ranges::count_if(scene_->lines, isLoop) > mostLoopsAlwaysDrawn;
        for (LinkLine& line : scene_->lines) {
            line.onDemand = isPlain ? line.from != line.to &&
                                          line.links.front()->tautology != ShownLink::Tautology::Doomed
                                    : crowded && isLoop(line);
            label(line);
        }
        if (crowded && !isPlain)
            omissions_ << countOf(static_cast<std::size_t>(std::ranges::count_if(scene_->lines, isLoop)),
                                  "link") +
                              " inside clauses";
    }

    void addDepartedLines() {
        constexpr std::size_t mostFleeting = 16;
        const auto isTautology = [](const LinkLine& line) {
            return !line.isFleeting() && line.links.front()->departure != UnlinkCause::Resolved;
        };
        const auto tautologies = static_cast<std::size_t>(std::ranges::count_if(departed_, isTautology));
        const bool areFew = tautologies <= (scene_->shape == Shape::Row ? 12 : 4);
        for (const LinkLine& line : departed_)
            if (line.from != line.to &&
                (line.isFleeting() ? departed_.size() <= mostFleeting : areFew || !isTautology(line)))
                label(scene_->lines.emplace_back(line));
        if (!areFew)
            omissions_ << countOf(tautologies, "deleted link");
    }

    void sayWhatIsLeftOut() {
        const auto ghosts = std::ranges::count_if(scene_->snapshot().clauses, [&](const ShownClause& clause) {
            return clause.hasDeparted() && scene_->boxOf(clause.id) == nullptr;
        });
        if (ghosts > 0)
            omissions_ << countOf(static_cast<std::size_t>(ghosts), "deleted clause");
        scene_->caption =
            omissions_.isEmpty() ? QString() : QObject::tr("Not drawn: %1.").arg(omissions_.join(", "));
        if (!scene_->stubs.empty() && scene_->level == Level::Graph)
            scene_->caption =
                (QObject::tr("A hollow end stands for links to folded clauses. ") + scene_->caption)
                    .trimmed();
    }

    void addStubs() {
        for (const ClauseBox& box : scene_->boxes) {
            for (AtomPosition i = 0; i < box.atoms.size() && !box.clause->hasDeparted(); ++i) {
                const Occurrence at{box.clause->id, i};
                if (const auto count = static_cast<std::ptrdiff_t>(box.clause->atoms[i].links) + undrawn_[at];
                    count > 0)
                    scene_->stubs.push_back({at, static_cast<std::size_t>(count), {}, {}});
            }
        }
    }

private:
    static void label(LinkLine& line) {
        if (const ShownLink* link = line.link(); link != nullptr && !link->isForbidden)
            line.label = link->tautology != ShownLink::Tautology::None
                             ? QObject::tr("tautology")
                             : cutToWidth(toQt(link->unifier), labelFont(), 220);
    }

    /// A table of facts gets lines. The other cards would get one from nearly every atom.
    [[nodiscard]] std::optional<Terminal> terminalOf(Occurrence at) const {
        if (const ClauseBox* box = scene_->boxOf(at.clause))
            return Terminal{Terminal::Kind::Atom, static_cast<std::size_t>(box - scene_->boxes.data()),
                            at.atom};
        if (const Card* card = scene_->cardOf(at.clause); card != nullptr && card->kind == Card::Kind::Table)
            return Terminal{Terminal::Kind::Card, static_cast<std::size_t>(card - scene_->cards.data())};
        return std::nullopt;
    }

    std::uint32_t vertexOf(Terminal terminal) {
        const auto [entry, added] = vertices_.try_emplace(scene_->keyOf(terminal), terminals_.size());
        if (added)
            terminals_.push_back(terminal);
        return entry->second;
    }

    [[nodiscard]] std::vector<layout::Biclique> knownBicliques() const {
        std::vector<layout::Biclique> known;
        for (const Junction& old : before_->junctions) {
            std::vector<std::uint32_t>& right = known.emplace_back().right;
            for (const Terminal conclusion : old.conclusions)
                if (const auto vertex = vertices_.find(before_->keyOf(conclusion)); vertex != vertices_.end())
                    right.push_back(vertex->second);
            std::ranges::sort(right);
        }
        return known;
    }

    /// From the old junction that had most of its atoms, if that had at least half of them.
    void inheritPlace(Junction& junction) {
        absl::flat_hash_set<std::uint64_t> members;
        for (const auto* side : {&junction.conditions, &junction.conclusions})
            for (const Terminal terminal : *side)
                members.insert(scene_->keyOf(terminal));
        junction.key = wideHashOf(scene_->keyOf(junction.conditions.front()),
                                  scene_->keyOf(junction.conclusions.front()), &scene_->snapshot());
        std::size_t most = (members.size() - 1) / 2;
        for (const Junction& old : before_->junctions) {
            std::size_t shared = 0;
            for (const auto* side : {&old.conditions, &old.conclusions})
                for (const Terminal terminal : *side)
                    shared += members.count(before_->keyOf(terminal));
            if (shared > most && !inherited_.contains(old.key)) {
                most = shared;
                junction.key = old.key;
                junction.centre = old.centre;
            }
        }
        inherited_.insert(junction.key);
    }

    void addLinesOf(const Junction& junction, Terminal dot) {
        std::vector<LinkLine>& lines = scene_->lines;
        const std::size_t first = lines.size();
        for (const Terminal conclusion : junction.conclusions)
            lines.push_back({dot, conclusion});
        for (const Terminal condition : junction.conditions) {
            lines.push_back({condition, dot});
            for (std::size_t i = 0; i < junction.conclusions.size(); ++i) {
                const auto bundle = resolutions_.extract({condition, junction.conclusions[i]});
                for (Links* carried : {&lines.back().links, &lines[first + i].links})
                    carried->insert(carried->end(), bundle.mapped().begin(), bundle.mapped().end());
            }
        }
    }

    GraphScene* scene_;
    const GraphScene* before_;
    std::map<std::pair<Terminal, Terminal>, Links> resolutions_, others_;
    std::vector<LinkLine> departed_;
    QStringList omissions_;
    /// What to add to an atom's count of links, to get those that have no line.
    absl::flat_hash_map<Occurrence, std::ptrdiff_t> undrawn_;
    absl::flat_hash_map<std::uint64_t, std::uint32_t> vertices_;
    std::vector<Terminal> terminals_;
    absl::flat_hash_set<std::uint64_t> inherited_;
};

} // namespace

void wire(GraphScene& scene, const GraphScene& before, std::optional<ClauseId> focus) {
    scene.junctions.clear();
    scene.lines.clear();
    scene.stubs.clear();
    Wirer wirer(scene, before);
    wirer.sortLinks(focus);
    // In plain resolution only the lines of the atom in hand are drawn, so there is no tangle to tidy.
    const bool isCalm = scene.snapshot().isPlain && !focus;
    if (scene.shape == Shape::Stacked && !focus && !isCalm)
        wirer.findJunctions();
    wirer.addOtherLines();
    wirer.addDepartedLines();
    if (!isCalm)
        wirer.addStubs();
    wirer.sayWhatIsLeftOut();
    inheritCurves(scene, before);
}

void inheritCurves(GraphScene& scene, const GraphScene& before) {
    absl::flat_hash_map<std::pair<std::uint64_t, std::uint64_t>, const LinkLine*> old;
    for (const LinkLine& line : before.lines)
        if (!line.onDemand && !line.isFleeting())
            old[{before.keyOf(line.from), before.keyOf(line.to)}] = &line;
    for (LinkLine& line : scene.lines)
        if (const auto same = old.extract({scene.keyOf(line.from), scene.keyOf(line.to)}))
            std::tie(line.curve, line.provisional) =
                std::tie(same.mapped()->curve, same.mapped()->provisional);
}

} // namespace konnex::views
