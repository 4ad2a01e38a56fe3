#include "core/superposition/link_queue.h"

namespace konnex {

namespace {

using Prefers = Queue::Preference;

bool isPreferred(Prefers preference, const LinkQueue::Prospect& result, bool isGround) {
    const bool denial = result.literals.empty() || result.literals.front().side == Side::Condition;
    return (preference != Prefers::FromGoal || result.fromGoal) &&
           (preference != Prefers::Denials || denial) && (preference != Prefers::NonDenials || !denial) &&
           (preference != Prefers::Ground || isGround) &&
           (preference != Prefers::Horn || result.literals.size() < 2 ||
            result.literals[1].side == Side::Condition);
}

} // namespace

LinkQueue::LinkQueue(const TermBank& terms, const SymbolCensus& census, const SaturationOptions& tuning)
    : terms_(&terms), census_(&census),
      weighs_(std::ranges::any_of(tuning.queues,
                                  [](const Queue& queue) {
                                      return queue.preference == Prefers::Ground ||
                                             (queue.preference != Prefers::Oldest && queue.symbol > 0);
                                  })),
      queues_(tuning.queues), heaps_(queues_.size()) {}

OrderedLink LinkQueue::PackedLink::unpacked() const {
    return {static_cast<Rule>(rule),
            {firstReversed != 0, secondReversed != 0},
            {first, firstAtom},
            {second, secondAtom},
            place};
}

void LinkQueue::count(Term term, Tally& tally) const {
    if (!term.isApplication()) {
        ++(term.isVariable() ? tally.variables : tally.symbols);
        return;
    }
    ++(census_->isInGoal(terms_->symbol(term)) ? tally.goalSymbols : tally.symbols);
    tally.distance += static_cast<float>(census_->distanceOf(terms_->symbol(term)));
    for (const Term argument : terms_->arguments(term))
        count(argument, tally);
}

void LinkQueue::push(const OrderedLink& link, const Prospect& result) {
    std::array<Tally, 2> bySide;
    Tally heaviest;
    const auto add = [&](Term part, Side side) {
        Tally own;
        count(part, own);
        Tally& sum = bySide.at(static_cast<std::size_t>(side));
        sum = {sum.variables + own.variables, sum.symbols + own.symbols, sum.goalSymbols + own.goalSymbols,
               sum.distance + own.distance};
        heaviest = own.size() > heaviest.size() ? own : heaviest;
    };
    for (const Literal& literal : result.literals.first(weighs_ ? result.literals.size() : 0)) {
        if (terms_->isEquation(literal.atom)) {
            add(terms_->side(literal.atom, false), literal.side);
            add(terms_->side(literal.atom, true), literal.side);
        } else if (!terms_->hasKind(literal.atom, SymbolKind::Internal)) {
            add(literal.atom, literal.side);
        }
    }
    for (std::size_t i = 0; i < queues_.size(); ++i) {
        const Queue& queue = queues_[i];
        if (queue.preference == Prefers::Oldest)
            continue;
        const float weight = bySide[0].weight(queue) * queue.conclusions + bySide[1].weight(queue) +
                             heaviest.weight(queue) * (queue.heaviest - 1) +
                             static_cast<float>(result.literals.size()) * (queue.symbol + queue.atom) +
                             static_cast<float>(result.depth) * queue.depth + result.score * queue.guide;
        constexpr std::uint64_t last = 1U << 31U;
        const std::uint64_t priority =
            std::min(static_cast<std::uint64_t>(16 * weight), last - 1) +
            (isPreferred(queue.preference, result, bySide[0].variables + bySide[1].variables == 0) ? 0
                                                                                                   : last);
        heaps_[i].push_back(priority << 32U | links_.size());
        std::ranges::push_heap(heaps_[i], std::greater{});
    }
    links_.push_back({link.first.clause, link.second.clause, static_cast<std::uint16_t>(link.first.atom),
                      static_cast<std::uint16_t>(link.second.atom), link.place & (mostPlaces - 1),
                      static_cast<std::uint32_t>(link.rule) & 0x1FU, link.reversed[0] ? 1U : 0U,
                      link.reversed[1] ? 1U : 0U, 0});
    ++waiting_;
}

std::optional<OrderedLink> LinkQueue::pop(const std::function<bool(const OrderedLink&)>& isOpen) {
    while (waiting_ > 0) {
        std::size_t index = oldest_;
        if (queues_[queue_].preference == Prefers::Oldest) {
            ++oldest_;
        } else {
            std::ranges::pop_heap(heaps_[queue_], std::greater{});
            index = heaps_[queue_].back() & ~0U;
            heaps_[queue_].pop_back();
        }
        PackedLink& packed = links_[index];
        if (packed.taken != 0)
            continue;
        packed.taken = 1;
        --waiting_;
        if (const OrderedLink link = packed.unpacked(); isOpen(link)) {
            if (++turn_ >= queues_[queue_].turns) {
                turn_ = 0;
                queue_ = (queue_ + 1) % queues_.size();
            }
            return link;
        }
    }
    return std::nullopt;
}

bool LinkQueue::thin(std::size_t kept, const std::function<bool(const OrderedLink&)>& isOpen) {
    std::vector<bool> wanted(links_.size());
    std::size_t open = 0;
    for (std::size_t i = 0; i < links_.size(); ++i) {
        links_[i].taken = links_[i].taken != 0 || !isOpen(links_[i].unpacked()) ? 1 : 0;
        wanted[i] = links_[i].taken == 0 && ++open <= kept;
    }
    for (std::vector<std::uint64_t>& heap : heaps_) {
        std::erase_if(heap, [&](std::uint64_t entry) { return links_[entry & ~0U].taken != 0; });
        const auto best = heap.begin() + static_cast<std::ptrdiff_t>(std::min(kept, heap.size()));
        std::nth_element(heap.begin(), best, heap.end());
        std::for_each(heap.begin(), best, [&](std::uint64_t entry) { wanted[entry & ~0U] = true; });
    }
    std::vector<std::uint32_t> moved(links_.size());
    waiting_ = oldest_ = 0;
    for (std::size_t i = 0; i < links_.size(); ++i) {
        moved[i] = static_cast<std::uint32_t>(waiting_);
        if (wanted[i])
            links_[waiting_++] = links_[i];
    }
    links_.resize(waiting_);
    for (std::vector<std::uint64_t>& heap : heaps_) {
        std::erase_if(heap, [&](std::uint64_t entry) { return !wanted[entry & ~0U]; });
        for (std::uint64_t& entry : heap)
            entry = entry >> 32U << 32U | moved[entry & ~0U];
        std::ranges::make_heap(heap, std::greater{});
    }
    return waiting_ < open;
}

} // namespace konnex
