#include "views/graph/spotlight.h"

namespace konnex::views {
namespace {

bool concerns(const Subject& subject, const ShownLink& link) {
    if (link.departure)
        return false;
    if (const auto* move = std::get_if<Move>(&subject))
        return link.move() == *move;
    if (const auto* at = std::get_if<Occurrence>(&subject))
        return link.from == *at || link.to == *at;
    if (const auto* id = std::get_if<ClauseId>(&subject))
        return link.from.clause == *id || link.to.clause == *id;
    if (const auto* card = std::get_if<const Card*>(&subject))
        return std::ranges::binary_search((*card)->clauses, link.from.clause) ||
               std::ranges::binary_search((*card)->clauses, link.to.clause);
    const auto* line = std::get_if<const LinkLine*>(&subject);
    return line == nullptr || std::ranges::find((*line)->links, &link) != (*line)->links.end();
}

} // namespace

std::vector<const ShownLink*> linksOf(const GraphScene& scene, const Subject& subject) {
    std::vector<const ShownLink*> links;
    for (const ShownLink& link : scene.snapshot().links)
        if (link.canBeTaken() && concerns(subject, link))
            links.push_back(&link);
    return links;
}

Spotlight::Spotlight(const GraphScene& scene, const Subject& subject) : isOn_(subject != Subject()) {
    if (!isOn_)
        return;
    if (const auto* at = std::get_if<Occurrence>(&subject))
        light(*at);
    if (const auto* id = std::get_if<ClauseId>(&subject))
        clauses_.insert(*id);
    if (const auto* card = std::get_if<const Card*>(&subject))
        cards_.insert(*card);
    const auto cardAt = [&](Terminal end) {
        return end.kind == Terminal::Kind::Card ? &scene.cards[end.index] : nullptr;
    };
    for (const LinkLine& line : scene.lines) {
        bool isLit = subject == Subject(&line) ||
                     (scene.level == Level::Map &&
                      (subject == Subject(cardAt(line.from)) || subject == Subject(cardAt(line.to))));
        for (const ShownLink* link : line.links) {
            if (concerns(subject, *link)) {
                isLit = true;
                light(link->from);
                light(link->to);
            }
        }
        if (isLit) {
            lines_.insert(&line);
            cards_.insert({cardAt(line.from), cardAt(line.to)});
        }
    }
}

void Spotlight::light(Occurrence at) {
    atoms_.insert(at);
    clauses_.insert(at.clause);
}

} // namespace konnex::views
