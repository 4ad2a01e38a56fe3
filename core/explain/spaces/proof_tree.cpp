// The proof alone. A Horn program's proof, whichever strategy found it, becomes the tree of the atoms that it
// establishes: for a grammar, the parse tree. Any other is its resolution steps, tidied.

#include "core/explain/spaces/space_builder.h"
#include "core/logic/matcher.h"
#include "core/logic/term_walk.h"
#include "core/logic/wide_hash.h"
#include "core/proof/ancestry.h"
#include "core/proof/tidying.h"
#include "core/syntax/clause_writer.h"

#include <fmt/format.h>

namespace konnex {
namespace {

constexpr std::size_t mostInstances = 20'000;
constexpr std::size_t mostNodes = 1500;

/// A clause as the finished proof uses it. Variables that were never bound are all one variable.
struct Use {
    const Clause* clause;
    std::vector<Term> atoms;
};

/// Works back from the empty clause, to learn what each step's unifier finally became.
class Instantiation {
public:
    explicit Instantiation(TermBank& terms)
        : terms_(&terms), unifier_(terms), resolver_(terms), matcher_(terms) {}

    /// The uses of input clauses. Nothing if there are too many.
    std::optional<std::vector<Use>> inputsOf(const Clause& refutation) {
        std::vector<Use> inputs;
        for (pending_ = {{&refutation, {}}}; !pending_.empty() && seen_.size() < mostInstances;) {
            const Use use = std::move(pending_.back());
            pending_.pop_back();
            if (use.clause->from.rule == Rule::Input)
                inputs.push_back(use);
            else
                passToParents(use);
        }
        return pending_.empty() ? std::optional(inputs) : std::nullopt;
    }

private:
    void passToParents(const Use& use) {
        const Derivation& from = use.clause->from;
        const Clause& first = *from.parents[0];
        const Term selected = first.literals[from.atoms[0]].atom;
        if (from.rule == Rule::Resolution)
            unifier_.unifyApart(selected, from.parents[1]->literals[from.atoms[1]].atom);
        else if (from.rule == Rule::Factoring)
            unifier_.unify({selected}, {first.literals[from.atoms[1]].atom});
        else
            unifier_.unify({selected}, {from.rule == Rule::Evaluation ? from.fact : use.atoms[0],
                                        from.rule == Rule::Evaluation ? Copy::First : Copy::Second});
        std::vector<Use> parents;
        for (const Copy copy : {Copy::First, Copy::Second}) {
            if (const ClausePtr& parent = from.parents.at(static_cast<std::size_t>(copy))) {
                parents.push_back({parent.get(), {}});
                for (const Literal& literal : parent->literals)
                    parents.back().atoms.push_back(unifier_.instance({literal.atom, copy}));
            }
        }
        matcher_.restart(1 << 22);
        for (const Descent descent : descentsOf(resolver_, *use.clause))
            matcher_.match(parents[descent.source.clause == first.id ? 0 : 1].atoms[descent.source.atom],
                           use.atoms[descent.atom]);
        for (Use& parent : parents) {
            for (Term& atom : parent.atoms)
                atom = substitute(*terms_, atom, [&](Term variable) {
                    return matcher_.valueOf(variable).isNull() ? Term::variable(0)
                                                               : matcher_.valueOf(variable);
                });
            if (seen_.emplace(parent.clause, terms_->tuple(parent.atoms)).second)
                pending_.push_back(std::move(parent));
        }
    }

    TermBank* terms_;
    Unifier unifier_;
    Resolver resolver_;
    Matcher matcher_;
    std::vector<Use> pending_;
    absl::flat_hash_set<std::pair<const Clause*, Term>> seen_;
};

class ProofTree {
public:
    ProofTree(SpaceBuilder& builder, std::vector<Use> uses, const Clause& refutation)
        : builder_(&builder), uses_(std::move(uses)), refutation_(&refutation) {
        // Forward chaining, so that no atom is justified by way of itself.
        for (std::size_t before = 1; before != order_.size();) {
            before = order_.size();
            for (const Use& use : uses_)
                if (!use.clause->isDenial() && isGrounded(use) &&
                    reasons_.try_emplace(use.atoms[0], &use).second)
                    order_.push_back(use.atoms[0]);
            for (auto use = uses_.rbegin(); use != uses_.rend(); ++use)
                if (!use->clause->isDenial() && isGrounded(*use) &&
                    reasons_.try_emplace(use->atoms[0], &*use).second)
                    order_.push_back(use->atoms[0]);
        }
    }

    void add() {
        const auto goal = std::ranges::find_if(
            uses_, [&](const Use& use) { return use.clause->isDenial() && isGrounded(use); });
        if (goal == uses_.end())
            return;
        const std::uint32_t root = addNode({}, 0);
        SpaceNode& top = builder_->space().nodes[root];
        top.clause = goal->clause->id;
        top.kind = ClauseKind::Goal;
        top.fromGoal = goal->clause->fromGoal;
        writeText(builder_->narrator(), *goal->clause, std::nullopt, top);
        top.note = wholeAnswerOf(builder_->session(), *refutation_);
        if (builder_->extent().merged) {
            // Every atom before those that it rests on, so that all arcs point down.
            absl::flat_hash_set<Term> needed(goal->atoms.begin(), goal->atoms.end());
            for (auto atom = order_.rbegin(); atom != order_.rend(); ++atom) {
                if (needed.contains(*atom) && builder_->space().nodes.size() < mostNodes) {
                    needed.insert(reasons_[*atom]->atoms.begin(), reasons_[*atom]->atoms.end());
                    shared_[*atom] = addNode(*atom, 0);
                }
            }
            for (const Use& use : uses_)
                for (AtomPosition i = 0; i < use.clause->size() && builder_->space().nodes.size() < mostNodes;
                     ++i)
                    if (const Term atom = use.atoms[i];
                        use.clause->literals[i].primitive && needed.contains(atom) && !shared_.contains(atom))
                        shared_[atom] = addNode(atom, 0);
        }
        absl::flat_hash_set<std::uint32_t> expanded;
        for (std::deque<std::pair<std::uint32_t, const Use*>> pending{{root, &*goal}}; !pending.empty();
             pending.pop_front()) {
            const auto [node, use] = pending.front();
            for (AtomPosition i = use->clause->conclusions; i < use->clause->size(); ++i) {
                const Term atom = use->atoms[i];
                if (!shared_.contains(atom) && builder_->space().nodes.size() >= mostNodes) {
                    builder_->space().nodes[node].note = "…";
                    continue;
                }
                const std::uint32_t child = shared_.contains(atom)
                                                ? shared_[atom]
                                                : addNode(atom, builder_->space().nodes[node].key + i);
                builder_->addArc(node, child);
                if (reasons_.contains(atom) && expanded.insert(child).second)
                    pending.emplace_back(child, reasons_[atom]);
            }
        }
    }

private:
    [[nodiscard]] bool isGrounded(const Use& use) const {
        for (AtomPosition i = use.clause->conclusions; i < use.clause->size(); ++i)
            if (!use.clause->literals[i].primitive && !reasons_.contains(use.atoms[i]))
                return false;
        return true;
    }

    std::uint32_t addNode(Term atom, std::uint64_t place) {
        SpaceNode node;
        node.key = wideHashOf(refutation_->id, atom, place);
        node.state = SpaceNode::State::Given;
        node.kind = ClauseKind::Assertion;
        if (!atom.isNull()) {
            const std::array unbound{builder_->session().terms().symbols().intern("_")};
            const auto reason = reasons_.find(atom);
            node.numbered = reason != reasons_.end();
            node.before =
                writeAtom(builder_->narrator().writer(), {atom, Side::Condition, !node.numbered}, unbound);
            if (node.numbered) {
                node.clause = reason->second->clause->id;
                node.kind = reason->second->clause->kind();
            }
        }
        return builder_->addNode(std::move(node));
    }

    SpaceBuilder* builder_;
    std::vector<Use> uses_;
    const Clause* refutation_;
    absl::flat_hash_map<Term, const Use*> reasons_;
    std::vector<Term> order_;
    absl::flat_hash_map<Term, std::uint32_t> shared_;
};

/// What else has become of a clause in the search is no part of a proof.
void addResolutionSteps(SpaceBuilder& builder, std::span<const Answer> answers) {
    RecordedSearch& session = builder.session();
    Space& space = builder.space();
    for (const Answer& answer : answers) {
        std::vector<ClausePtr> steps =
            tidyDerivationOf(session.terms(), session.problem().clauses, answer.refutation);
        const ClausePtr result = steps.back();
        std::erase_if(steps, [&](const ClausePtr& step) {
            return step->from.rule == Rule::Input || builder.has(step->id);
        });
        const std::size_t shown = std::min(steps.size(), builder.extent().steps);
        if (shown < steps.size())
            space.title =
                fmt::format("These are the last {} of {} steps.", grouped(shown), grouped(steps.size()));
        addUnderParents(builder, std::span(steps).last(shown));
        builder.nodeOf(*result);
    }
    for (SpaceArc& arc : space.arcs)
        arc.onProof = true;
    for (SpaceNode& node : space.nodes) {
        const Clause& clause = *session.clause(node.clause);
        node.onProof = true;
        node.state = clause.isEmpty() ? SpaceNode::State::Success : SpaceNode::State::Open;
        node.note = clause.isDenial() ? builder.narrator().answerSoFar(clause) : "";
    }
}

} // namespace

void buildProof(SpaceBuilder& builder) {
    constexpr std::size_t mostProofs = 4;
    const std::vector<Answer>& answers = builder.session().answers().all();
    builder.space().placeholder =
        answers.empty() ? "The proof will appear here when there is one." : "The proof is too long to draw.";
    const std::span shown = std::span(answers).first(std::min(answers.size(), mostProofs));
    const RecordedSearch& session = builder.session();
    // A student is shown the steps that were taken by hand, under the numbers that they had.
    const auto isOfAtoms = [&](const Answer& answer) {
        return std::ranges::all_of(derivationOf(answer.refutation), [&](const ClausePtr& step) {
            return step->isHorn() && step->from.rule < Rule::Superposition &&
                   (step->from.rule == Rule::Input || !session.stepOf(step->id).isByHand());
        });
    };
    const Notation& notation = session.task().notation;
    const bool isAProgram = notation.format == Format::Arrow || notation.format == Format::Prolog;
    const bool asResolution = builder.extent().asResolution || notation.isClassical() || !isAProgram;
    builder.space().hiddenSteps = 0;
    if ((asResolution && !shown.empty()) || !std::ranges::all_of(shown, isOfAtoms))
        return addResolutionSteps(builder, shown);
    builder.space().isForest = !builder.extent().merged;
    for (const Answer& answer : shown)
        if (auto uses = Instantiation(builder.session().terms()).inputsOf(*answer.refutation))
            ProofTree(builder, std::move(*uses), *answer.refutation).add();
}

} // namespace konnex
