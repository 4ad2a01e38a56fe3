#include "core/explain/records/run_records.h"

#include "core/explain/records/and_or_tree.h"
#include "core/logic/wide_hash.h"

#include <map>

namespace konnex {

namespace {

using TracedKind = Trace::Node::Kind;

/// Follows the subgoals of a trace. After backtracking into an earlier subgoal, a later one is called again
/// with other values. That is the same subgoal, tried in a new way, and not one more conjunct.
class RunReductions {
public:
    RunReductions(const Trace& trace, AndOrTree& tree) : nodes_(&trace.nodes), tree_(&tree) {}

    void follow(std::uint32_t index, bool hasFailed) {
        const Trace::Node& node = (*nodes_)[index];
        if (node.solvesParent && calls_.contains(node.parent))
            tree_->addSuccess({wideHashOf(index)}, node.rule.empty() && !calls_[node.parent].isAnInstance
                                                       ? calls_[node.parent].subgoal
                                                       : bundleOf(node.parent, node.rule, index));
        if (node.kind != TracedKind::Goal || (node.caller != Trace::none && !calls_.contains(node.caller)))
            return;
        const Call call = calls_[index] = callAt(index);
        if (hasFailed && call.isAnInstance)
            tree_->addFailure({wideHashOf(index, true), {}, node.selected()}, call.subgoal);
        else if (hasFailed)
            tree_->fail(call.subgoal);
    }

private:
    struct Call {
        std::uint32_t subgoal = AndOrTree::none;
        /// Among the subgoals of its bundle.
        std::uint32_t place = 0;
        /// Earlier subgoals have bound some of its variables.
        bool isAnInstance = false;
    };
    struct Bundle {
        std::uint32_t node;
        /// The first goal statement in which its subgoals stood.
        std::uint32_t start;
        /// By place and predicate, since the branches of a disjunction share places. Each has its text.
        std::map<std::pair<std::uint32_t, std::string>, std::pair<std::uint32_t, std::string>> subgoals = {};
    };

    std::uint32_t bundleOf(std::uint32_t caller, const std::string& rule, std::uint32_t start) {
        return entryOf(caller, rule, start).node;
    }

    Bundle& entryOf(std::uint32_t caller, const std::string& rule, std::uint32_t start) {
        const auto [known, isNew] =
            bundles_.try_emplace({caller, caller == Trace::none ? "" : rule}, Bundle{AndOrTree::none, start});
        if (!isNew)
            return known->second;
        if (caller == Trace::none) {
            if ((*nodes_)[start].atoms.size() > 1)
                known->second.node = tree_->addBundle({wideHashOf(start, rule), {}, "goal"}, AndOrTree::none);
            return known->second;
        }
        std::vector<std::string> parts{calls_[caller].isAnInstance ? (*nodes_)[caller].selected() : "", rule,
                                       (*nodes_)[start].substitution};
        std::erase(parts, "");
        known->second.node = tree_->addBundle({wideHashOf(start, rule), {}, absl::StrJoin(parts, ": ")},
                                              calls_[caller].subgoal);
        return known->second;
    }

    Call callAt(std::uint32_t index) {
        const Trace::Node& node = (*nodes_)[index];
        // The subgoal before it has been solved, so it is the parent, or has called that.
        std::uint32_t before = node.parent;
        while (before != Trace::none && before != node.caller && (*nodes_)[before].caller != node.caller)
            before = (*nodes_)[before].caller;
        const std::uint32_t place =
            before == node.caller || !calls_.contains(before) ? 0 : calls_[before].place + 1;
        Bundle& bundle = entryOf(node.caller, node.callerRule, index);
        const auto [known, isNew] = bundle.subgoals.try_emplace({place, node.predicate});
        auto& [subgoal, text] = known->second;
        if (isNew) {
            const Trace::Node& start = (*nodes_)[bundle.start];
            const bool stoodThere =
                place < start.predicates.size() && start.predicates[place] == node.predicate;
            text = stoodThere ? start.atoms[place] : node.selected();
            subgoal =
                tree_->addSubgoal({wideHashOf(index, text), {}, text},
                                  text == node.selected() ? node.variant : wideHashOf(text), bundle.node);
        }
        return {subgoal, place, text != node.selected()};
    }

    const std::vector<Trace::Node>* nodes_;
    AndOrTree* tree_;
    absl::flat_hash_map<std::uint32_t, Call> calls_;
    std::map<std::pair<std::uint32_t, std::string>, Bundle> bundles_;
};

} // namespace

RunRecords::RunRecords(const Trace& trace, std::uint32_t step, Part part) : trace_(&trace), step_(step) {
    const auto count = static_cast<std::uint32_t>(
        std::ranges::partition_point(trace.nodes,
                                     [&](const Trace::Node& node) { return node.born <= step; }) -
        trace.nodes.begin());
    std::vector<bool> isWanted(count, part == Part::All);
    for (std::uint32_t i = count; part == Part::Proofs && i-- > 0;) {
        isWanted[i] = isWanted[i] || trace.nodes[i].kind == TracedKind::Success;
        if (isWanted[i] && trace.nodes[i].parent != Trace::none)
            isWanted[trace.nodes[i].parent] = true;
    }
    std::vector<ClauseId> ids(count);
    for (std::uint32_t i = 0; i < count; ++i) {
        if (!isWanted[i])
            continue;
        const ClauseId parent =
            trace.nodes[i].parent == Trace::none ? ClauseId{} : ids[trace.nodes[i].parent];
        entries_.push_back({i, parent});
        ids[i] = ClauseId{static_cast<std::uint32_t>(entries_.size())};
        if (parent != ClauseId{})
            entries_[numberOf(parent) - 1].hasChildren = true;
        if (trace.nodes[i].kind == TracedKind::Success)
            successes_.push_back(ids[i]);
    }
}

bool RunRecords::isHopeful(ClauseId id) const {
    const Trace::Node& node = tracedOf(id);
    return node.kind == TracedKind::Success || (node.kind == TracedKind::Goal && node.closed > step_);
}

std::vector<ClauseId> RunRecords::proof(std::size_t index) const {
    std::vector<ClauseId> ids;
    for (ClauseId id = successes_[index]; id != ClauseId{}; id = stemOf(id))
        ids.push_back(id);
    return ids;
}

StepRecord RunRecords::recordOf(ClauseId id) const {
    StepRecord record{.parent = stemOf(id)};
    if (tracedOf(id).usesAClause)
        record.kind = StepRecord::Kind::Resolution;
    else if (record.parent != ClauseId{} && tracedOf(record.parent).isGuard)
        record.kind = StepRecord::Kind::Evaluation;
    return record;
}

SpaceNode RunRecords::nodeOf(ClauseId id) {
    using Shown = SpaceNode::State;
    const Trace::Node& node = tracedOf(id);
    SpaceNode shown;
    shown.key = wideHashOf(entryOf(id).node, node.selected());
    shown.numbered = false;
    shown.fresh = node.born == step_ && step_ > 0;
    shown.note = node.note;
    for (const auto& [since, reason] : node.reasons)
        if (since <= step_)
            shown.note = reason;
    if (node.kind != TracedKind::Goal) {
        shown.isPruned = node.kind == TracedKind::Pruned;
        shown.before = shown.isPruned ? "pruned" : "□";
        shown.kind = shown.isPruned ? ClauseKind::Goal : ClauseKind::Empty;
        shown.state = shown.isPruned ? Shown::Repeat : Shown::Success;
        return shown;
    }
    shown.state = entryOf(id).hasChildren ? Shown::Done : hasFailed(id) ? Shown::Failed : Shown::Open;
    shown.before = "← ";
    shown.selected = node.selected();
    shown.after = node.goal().substr(shown.selected.size());
    shown.atoms = node.atoms;
    shown.selectedAtom = 0;
    shown.joints.assign(node.atoms.size() + 1, ",");
    shown.joints.front() = "←";
    shown.joints.back().clear();
    return shown;
}

std::uint64_t RunRecords::variantOf(ClauseId id) {
    const Trace::Node& node = tracedOf(id);
    return node.goalVariant != 0 ? node.goalVariant : wideHashOf(id);
}

void RunRecords::label(ClauseId id, SpaceArc& arc) {
    arc.rule = tracedOf(id).rule;
    arc.substitution = tracedOf(id).substitution;
}

std::optional<std::string> RunRecords::guardOf(ClauseId id) {
    const bool wasEvaluated = tracedOf(id).isGuard && (entryOf(id).hasChildren || hasFailed(id));
    return wasEvaluated ? std::optional(tracedOf(id).selected()) : std::nullopt;
}

void RunRecords::reduceIn(AndOrTree& tree, std::span<const ClauseId> /*goals*/,
                          std::span<const ClauseId> steps) {
    RunReductions reductions(*trace_, tree);
    for (const ClauseId id : steps) {
        const std::size_t before = tree.size();
        reductions.follow(entryOf(id).node, hasFailed(id));
        if (tracedOf(id).born == step_ && step_ > 0)
            tree.markFreshSince(before);
    }
}

} // namespace konnex
