#include "core/explain/spaces/graph_snapshot.h"

#include "core/engines/graph/strategies/arrow_order.h"
#include "core/explain/narration/caption.h"
#include "core/explain/narration/narrator.h"
#include "core/explain/spaces/link_details.h"
#include "core/explain/spaces/predicate_map.h"
#include "core/history/deletions.h"
#include "core/history/trials.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/formula_writer.h"
#include "core/teaching/exercise_rules.h"

namespace konnex {
namespace {

constexpr std::size_t mostLinksWithUnifiers = 300;
constexpr std::size_t mostLinksWithEffects = 60;
constexpr std::size_t mostDeparted = 60;
constexpr AtomPosition longestWithFactorLinks = 12;

void markAsDoomed(ShownClause& clause, Deletion why) {
    clause.doom = Narrator::briefly(why);
    if (why.blamesAnAtom())
        clause.culprit = why.culprit.atom;
}

class GraphDescriber {
public:
    GraphDescriber(RecordedSearch& session, const GraphExtent& extent, const Step* partOfLast = nullptr)
        : session_(&session), graph_(&session.graph()), extent_(extent),
          narrator_(session, extent.longestTerm),
          fullWriter_(session.writer(std::max(extent.longestTerm, extent.longestDrawnAtom))),
          last_(partOfLast != nullptr ? partOfLast : &session.history()[session.position()]),
          isWhole_(partOfLast == nullptr) {}

    GraphSnapshot take() {
        shot_.clauseCount = graph_->clauseCount();
        shot_.linkCount = graph_->linkCount();
        shot_.placeholder = session_->task().impurity ? "This program is too large for its graph to be drawn."
                                                      : "The graph is empty.";
        shot_.isPlain = session_->options().deletion.isPlain && !graph_->isOrdered();
        const std::vector<ClauseId> shown = shownClauses();
        shot_.withSigns = narrator_.writer().notation().withSigns;
        shot_.directed =
            session_->options().is(StrategyId::Arrows) || std::ranges::any_of(shown, [&](ClauseId id) {
                return std::ranges::any_of(graph_->node(id).atoms, [](const AtomState& atom) {
                    return atom.traits.arrow != Arrow{};
                });
            });
        for (const ClauseId id : shown)
            addClause(graph_->node(id));
        shot_.hiddenClauses = shot_.clauseCount - shown.size();
        shot_.hiddenLinks = shot_.linkCount;
        // If there are too many links, those to keep are the focus's, and then the newest.
        if (const Node* focus = extent_.focus ? graph_->find(*extent_.focus) : nullptr)
            addLinksOfFocus(*focus);
        // Those of the axioms of equality come last, since a picture folds them.
        for (const bool ofAxioms : {false, true})
            for (auto clause = shot_.clauses.rbegin(); clause != shot_.clauses.rend(); ++clause)
                if (clause->isEqualityAxiom == ofAxioms)
                    addLinks(graph_->node(clause->id));
        std::ranges::stable_sort(shot_.links, {}, [](const ShownLink& link) {
            return Link{link.from, link.to}.ends();
        });
        markWhatMayGo();
        shot_.hasWeights = session_->options().usesItsWeight();
        if (extent_.turns && isWhole_ && !session_->task().exercise.isSet)
            addTurns();
        if (extent_.detailed) {
            shot_.phases = captionsOfPhases(*session_);
            if (shot_.links.size() <= mostLinksWithUnifiers)
                describeLinks(*session_, shot_.links, extent_.longestTerm,
                              isWhole_ && std::max(shot_.links.size(), graph_->clauseCount()) <=
                                              mostLinksWithEffects);
            addDeparted();
            shot_.map = mapOfGraph(*session_);
        }
        return std::move(shot_);
    }

private:
    void markWhatMayGo() {
        using Tautology = ShownLink::Tautology;
        const bool isOffered = session_->options().deletion.byHand;
        if (graph_->isOrdered())
            return;
        for (ShownClause& clause : shot_.clauses)
            if (const std::optional<Deletion> why =
                    isOffered ? groundsToDelete(*session_, clause.id) : std::nullopt)
                markAsDoomed(clause, *why);
        const bool isTold = extent_.detailed && shot_.links.size() <= mostLinksWithUnifiers &&
                            session_->task().exercise.prediction == Exercise::Prediction::None;
        for (ShownLink& link : shot_.links) {
            if (link.kind != ShownLink::Kind::Link || !(isOffered || isTold))
                continue;
            const TautologyStanding standing = tautologyStandingOf(*session_, {link.from, link.to});
            link.bridge = standing.bridge;
            if (standing.isOne)
                link.tautology = standing.mayGo && isOffered ? Tautology::Doomed
                                 : standing.bridge           ? Tautology::Guarded
                                                             : Tautology::Kept;
        }
    }

    void addTurns() {
        const std::vector<Move> ranking = rankingOf(*session_);
        shot_.hasTurns = !ranking.empty();
        for (ShownLink& link : shot_.links)
            if (const auto found = std::ranges::find(ranking, link.move().link(), &Move::link);
                found != ranking.end() && found->kind != Move::Kind::Derive)
                link.turn = static_cast<std::size_t>(found - ranking.begin()) + 1;
    }

    [[nodiscard]] std::vector<ClauseId> shownClauses() const {
        if (graph_->clauseCount() <= extent_.clauses)
            return graph_->clauses();
        std::vector<ClauseId> shown;
        absl::flat_hash_set<ClauseId> seen;
        const auto include = [&](ClauseId id) {
            if (graph_->find(id) != nullptr && seen.insert(id).second)
                shown.push_back(id);
            return shown.size() < extent_.clauses;
        };
        if (extent_.focus)
            include(*extent_.focus);
        std::uint32_t newest = numberOf(graph_->nextId());
        for (std::size_t next = 0; shown.size() < extent_.clauses; ++next) {
            while (next == shown.size())
                include(ClauseId{--newest});
            for (const AtomState& atom : graph_->node(shown[next]).atoms)
                for (const IndexedAtom& partner : atom.partners)
                    if (shown.size() >= extent_.clauses || !include(partner.at.clause))
                        break;
        }
        std::ranges::sort(shown);
        return shown;
    }

    [[nodiscard]] bool isLikelyDrawn(const Clause& clause) const {
        constexpr std::uint32_t mostDrawn = 100;
        return graph_->clauseCount() <= mostDrawn || clause.from.rule == Rule::Input ||
               clause.id == extent_.focus || numberOf(clause.id) + mostDrawn >= numberOf(graph_->nextId());
    }

    const std::string& textOf(const ClausalForm& form) {
        constexpr std::size_t longest = 2000;
        const auto [known, added] = formulas_.try_emplace(&form);
        return added ? known->second = writeFormula(fullWriter_, form).substr(0, longest) : known->second;
    }

    ShownClause& addClause(const Node& node) {
        const Clause& clause = *node.clause;
        ShownClause& shown = shot_.clauses.emplace_back();
        shown.id = clause.id;
        shown.kind = clause.kind();
        shown.joints = jointsOf(fullWriter_.notation(), clause.size());
        if (!shown.joints.empty())
            shown.order = displayOrderOf(fullWriter_.notation(), clause);
        shown.text = shot_.withSigns || fullWriter_.notation().isClassical()
                         ? writeClause(narrator_.writer(), clause)
                         : writeWithArrow(narrator_.writer(), clause);
        shown.key = keyOf(clause);
        shown.active = shot_.directed && ArrowOrder(node).isActive();
        shown.conclusions = clause.conclusions;
        shown.fromGoal = clause.fromGoal;
        const TermWriter& writer = isLikelyDrawn(clause) ? fullWriter_ : narrator_.writer();
        for (AtomPosition i = 0; i < clause.size(); ++i) {
            const Literal& literal = clause.literals[i];
            const Arrow arrow = node.atoms[i].traits.arrow;
            const std::string atom = writeAsDisplayed(writer, literal, clause.names);
            shown.atoms.push_back(
                {atom + writeArrow(arrow), session_->terms().name(literal.atom), literal.primitive, arrow,
                 false, node.atoms[i].traits.eligible, node.atoms[i].links,
                 literal.side == Side::Conclusion && session_->terms().isEquation(literal.atom)});
        }
        if (clause.isEmpty() || graph_->clauseCount() <= mostLinksWithUnifiers)
            shown.answer = narrator_.answerSoFar(clause);
        for (const ClausePtr& parent : clause.from.parents)
            if (parent)
                shown.parents.push_back(parent->id);
        if (const InputClause* input = session_->problem().input(clause.id)) {
            shown.label = input->label;
            shown.line = input->line;
            shown.isEqualityAxiom = input->isBuiltIn;
            shown.origin = input->origin + (input->form ? ": " + textOf(*input->form) : "");
        }
        shown.fresh = last_->result && last_->result->id == clause.id;
        const Breakpoints& breakpoints = session_->breakpoints();
        shown.breakpoint = breakpoints.clauses.contains(clause.id);
        for (ShownAtom& atom : shown.atoms)
            atom.breakpoint = breakpoints.predicates.contains(atom.predicate);
        return shown;
    }

    void addLinksOfFocus(const Node& focus) {
        // Each atom gets its share, so that one with thousands does not crowd out the others.
        for (AtomPosition i = 0; i < focus.clause->size(); ++i) {
            const std::size_t most = shot_.links.size() + extent_.links / 2 / focus.clause->size();
            for (const IndexedAtom& partner : focus.atoms[i].partners) {
                if (shot_.links.size() >= most)
                    break;
                addLiveLink(Link::between({focus.clause->id, i}, focus.clause->literals[i].side, partner.at));
            }
        }
    }

    void addLiveLink(Link link) {
        const bool atFocus =
            link.condition.clause == extent_.focus || link.conclusion.clause == extent_.focus;
        if (shot_.links.size() >= extent_.links || !shows(link.condition, link.conclusion) ||
            (atFocus && !linksOfFocus_.insert(link.ends()).second))
            return;
        ShownLink& added = addLink(link);
        const bool calls = graph_->state(link.condition).traits.arrow.sends(Side::Condition);
        if (shot_.directed && calls != graph_->state(link.conclusion).traits.arrow.sends(Side::Conclusion))
            added.head = calls ? ShownLink::Head::AtTo : ShownLink::Head::AtFrom;
        added.resolvesWithACopy = link.isPseudo() && shot_.isPlain;
        added.isForbidden = isForbidden(*session_, added.move());
        shot_.hiddenLinks -= link.isPseudo() ? 0 : 1;
    }

    void addLinks(const Node& node) {
        if (shot_.links.size() >= extent_.links && node.clause->id != extent_.focus)
            return;
        graph_->forEachLinkToElders(node, [&](Link link) { addLiveLink(link); });
        if (graph_->isOrdered())
            return addRuleLinks(node.clause->id);
        for (AtomPosition i = node.clause->conclusions; i < node.clause->size(); ++i)
            if (node.clause->literals[i].primitive && isReady(*session_, node.clause->literals[i]))
                addLink(ShownLink::Kind::Evaluation, {node.clause->id, i}, {node.clause->id, i});
        if (!extent_.detailed || node.clause->size() <= longestWithFactorLinks)
            for (const FactorLink link : factorLinksOf(*session_, node.clause->id))
                addLink(ShownLink::Kind::Factor, link.first, link.second);
    }

    void addRuleLinks(ClauseId id) {
        for (const OrderedLink& link : graph_->ruleLinksAt(id)) {
            if (shot_.links.size() < extent_.links && std::max(link.first.clause, link.second.clause) == id &&
                shows(link.first, link.second)) {
                addLink(link);
                --shot_.hiddenLinks;
            }
        }
    }

    [[nodiscard]] bool shows(Occurrence a, Occurrence b) const {
        return shot_.find(a.clause) != nullptr && shot_.find(b.clause) != nullptr;
    }

    ShownLink& addLink(const OrderedLink& link) { return shot_.links.emplace_back(shownLinkOf(link)); }

    // Under the ordered policy a clause does resolve with a copy of itself.
    ShownLink& addLink(Link link) {
        return addLink(link.isPseudo() && !graph_->isOrdered() ? ShownLink::Kind::Pseudo
                                                               : ShownLink::Kind::Link,
                       link.condition, link.conclusion);
    }

    ShownLink& addLink(ShownLink::Kind kind, Occurrence from, Occurrence to) {
        return shot_.links.emplace_back(ShownLink{kind, from, to, {}, {}, {}, {}});
    }

    void addDeparted() {
        std::size_t departed = 0;
        for (const Change& change : last_->changes) {
            const auto* deleted = std::get_if<ClauseDeleted>(&change);
            if (deleted == nullptr || (!last_->infers() && deleted->why.cause >= Deletion::Cause::BuiltIn) ||
                ++departed > mostDeparted)
                continue;
            ShownClause& shown = addClause(deleted->node->unlinked());
            const bool givesTheEnd = Narrator::refutesWith(*last_, shown.id);
            shown.departure = givesTheEnd ? "gives □" : Narrator::briefly(deleted->why);
            shown.departureOrder = departed;
            if (deleted->why.blamesAnAtom() && !givesTheEnd)
                shown.culprit = deleted->why.culprit.atom;
        }
        std::ranges::sort(shot_.clauses, {}, &ShownClause::id);
        for (const Change& change : last_->changes) {
            if (const auto* rule = std::get_if<RuleLinkChanged>(&change);
                rule != nullptr && rule->departure == UnlinkCause::Resolved &&
                shows(rule->link.first, rule->link.second))
                addLink(rule->link).departure = rule->departure;
            const auto* deleted = std::get_if<LinkDeleted>(&change);
            if (deleted == nullptr || deleted->cause == UnlinkCause::Ordered ||
                shot_.links.size() >= extent_.links)
                continue;
            const Link link = deleted->link;
            if (!shows(link.condition, link.conclusion))
                continue;
            ShownLink& shown = addLink(link);
            shown.departure = deleted->cause;
            if (deleted->cause == UnlinkCause::Resolved)
                shown.unifier = narrator_.substitution(narrator_.unification(Move::resolve(link)).bindings);
        }
    }

    RecordedSearch* session_;
    const Graph* graph_;
    GraphExtent extent_;
    Narrator narrator_;
    TermWriter fullWriter_;
    const Step* last_;
    bool isWhole_;
    GraphSnapshot shot_;
    absl::flat_hash_map<const ClausalForm*, std::string> formulas_;
    absl::flat_hash_set<std::pair<Occurrence, Occurrence>> linksOfFocus_;
};

} // namespace

GraphSnapshot snapshotOfOutline(RecordedSearch& session, const GraphExtent& extent) {
    GraphSnapshot shot = GraphDescriber(session.drawn(), extent).take();
    if (&session.drawn() == &session)
        return shot;
    shot.note = session.drawn().task().notes.front();
    std::erase_if(shot.links, [](const ShownLink& link) {
        return link.kind == ShownLink::Kind::Factor || link.kind == ShownLink::Kind::Evaluation;
    });
    for (ShownClause& clause : shot.clauses)
        clause.breakpoint = session.breakpoints().clauses.contains(ClauseId{clause.line});
    return shot;
}

GraphSnapshot snapshotOfGraph(RecordedSearch& session, const GraphExtent& extent) {
    if (!hidesItsClauses(session))
        return GraphDescriber(session, extent).take();
    GraphSnapshot hidden;
    hidden.placeholder = session.task().exercise.kind == Exercise::Kind::Clauses
                             ? "The graph will appear here when you have found its clauses."
                             : "This exercise is done in writing, and has no graph.";
    return hidden;
}

GraphSnapshot snapshotOfGraph(RecordedSearch& session, const GraphExtent& extent, std::size_t deletionsMade) {
    const Step& step = session.history()[session.position()];
    const Step part = stepUpTo(session.problem(), step, deletionsMade);
    GraphSnapshot shot = GraphDescriber(session, extent, &part).take();
    const StepDeletion next = deletionsOf(session.problem(), step).at(deletionsMade);
    for (ShownClause& clause : shot.clauses)
        if (const auto* going = std::get_if<ClauseDeleted>(&next.what);
            going != nullptr && going->node->clause->id == clause.id)
            markAsDoomed(clause, going->why);
    for (ShownLink& link : shot.links)
        if (const auto* going = std::get_if<LinkDeleted>(&next.what);
            going != nullptr && going->link == link.move().link())
            link.tautology = ShownLink::Tautology::Doomed;
    return shot;
}

} // namespace konnex
