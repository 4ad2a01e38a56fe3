#include "core/graph/subsumption.h"

// Subsumption in a connection graph needs a condition on links as well as on atoms (Eisinger 1981).

namespace konnex {
namespace {

constexpr AtomPosition longestClause = 24; // Also bounds the recursion.
constexpr std::size_t mostCandidates = 256;
constexpr int effortOfATest = 2000;

bool takesPart(const Node& node) {
    return !node.clause->isEmpty() && node.clause->size() <= longestClause &&
           node.clause->answers.size() <= longestClause && !node.isLemma();
}

void sortAndDropRepeats(std::vector<ClauseId>& ids) {
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
}

} // namespace

std::vector<ClauseId> Subsumption::moreGeneral(Graph& graph, const Node& node) {
    std::vector<ClauseId> found;
    if (takesPart(node))
        for (const Literal& literal : node.clause->literals)
            sift(graph.index().find(literal.side, literal.atom, Retrieval::Generalisations), literal.atom,
                 Retrieval::Generalisations, node.clause->id, found);
    sortAndDropRepeats(found);
    return found;
}

std::vector<ClauseId> Subsumption::moreSpecial(Graph& graph, const Node& node) {
    std::vector<ClauseId> found;
    const Literal* heaviest = nullptr;
    for (const Literal& literal : node.clause->literals)
        if (!literal.primitive &&
            (heaviest == nullptr || terms_->size(literal.atom) > terms_->size(heaviest->atom)))
            heaviest = &literal;
    if (heaviest != nullptr && takesPart(node))
        sift(graph.index().find(heaviest->side, heaviest->atom, Retrieval::Instances), heaviest->atom,
             Retrieval::Instances, node.clause->id, found);
    sortAndDropRepeats(found);
    return found;
}

void Subsumption::sift(const AtomIndex::Candidates& candidates, Term query, Retrieval retrieval,
                       ClauseId asker, std::vector<ClauseId>& found) {
    for (const auto group : candidates.groups) {
        const auto newest = group.last(std::min(group.size(), mostCandidates));
        budget_->spend(newest.size());
        for (const IndexedAtom& candidate : newest) {
            if (candidate.at.clause == asker)
                continue;
            matcher_.restart(effortOfATest);
            if (retrieval == Retrieval::Instances ? matcher_.match(query, candidate.atom)
                                                  : matcher_.match(candidate.atom, query))
                found.push_back(candidate.at.clause);
        }
    }
}

Subsumption::Finding Subsumption::test(const Node& general, const Node& special) {
    const Clause& c = *general.clause;
    const Clause& d = *special.clause;
    if (c.conclusions > d.conclusions || c.size() - c.conclusions > d.size() - d.conclusions ||
        c.answers.size() > d.answers.size() || !takesPart(general) || !takesPart(special))
        return Finding::No;
    general_ = &general;
    special_ = &special;
    images_.clear();
    atomsMapped_ = false;
    matcher_.restart(effortOfATest);
    const bool subsumes = mapFrom(0);
    budget_->spend(1 + static_cast<std::uint64_t>(effortOfATest) / 4 -
                   static_cast<std::uint64_t>(std::max(0, matcher_.effortLeft())) / 4);
    if (subsumes)
        return Finding::Yes;
    return atomsMapped_ ? Finding::LinksMissing : Finding::No;
}

bool Subsumption::mapFrom(AtomPosition next) {
    if (next == general_->clause->size()) {
        if (!mapAnswersFrom(0))
            return false;
        atomsMapped_ = true;
        for (AtomPosition atom = 0; atom < next; ++atom)
            if (!hasEveryLink(atom))
                return false;
        return hasEveryPseudoLink();
    }
    const Literal& pattern = general_->clause->literals[next];
    const std::size_t mark = matcher_.mark();
    for (AtomPosition image = 0; image < special_->clause->size() && matcher_.effortLeft() > 0; ++image) {
        const Literal& target = special_->clause->literals[image];
        if (target.side != pattern.side || terms_->symbol(target.atom) != terms_->symbol(pattern.atom) ||
            std::ranges::find(images_, image) != images_.end() || !matcher_.match(pattern.atom, target.atom))
            continue;
        images_.push_back(image);
        if (mapFrom(next + 1))
            return true;
        images_.pop_back();
        matcher_.backtrackTo(mark);
    }
    return false;
}

bool Subsumption::mapAnswersFrom(std::size_t next) {
    if (next == general_->clause->answers.size())
        return true;
    const std::size_t mark = matcher_.mark();
    return std::ranges::any_of(special_->clause->answers, [&](Term target) {
        const bool mapped =
            matcher_.match(general_->clause->answers[next], target) && mapAnswersFrom(next + 1);
        matcher_.backtrackTo(mark);
        return mapped;
    });
}

bool Subsumption::hasEveryLink(AtomPosition atom) {
    const AtomState& own = general_->atoms[atom];
    const AtomState& image = special_->atoms[images_[atom]];
    if (own.traits.rowsTaken > 0 || own.traits.arrow != image.traits.arrow ||
        own.partners.size() < image.links)
        return false;
    for (const IndexedAtom& partner : image.partners) {
        budget_->spend();
        if (partner.at.clause != special_->clause->id && !own.partners.contains(partner.at))
            return false;
    }
    return true;
}

// A pseudo-link of D joins two copies of D, for which two copies of C will have to stand.
bool Subsumption::hasEveryPseudoLink() const {
    const Clause& general = *general_->clause;
    for (AtomPosition i = 0; i < general.conclusions; ++i)
        for (AtomPosition j = general.conclusions; j < general.size(); ++j)
            if (special_->atoms[images_[i]].partners.contains({special_->clause->id, images_[j]}) &&
                !general_->atoms[i].partners.contains({general.id, j}))
                return false;
    return true;
}

} // namespace konnex
