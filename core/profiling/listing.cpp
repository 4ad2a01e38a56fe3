#include "core/profiling/listing.h"

#include "core/history/recorded_search.h"
#include "core/syntax/clause_writer.h"
#include "core/teaching/exercise_rules.h"

#include <absl/strings/ascii.h>
#include <fmt/format.h>

namespace konnex {
namespace {

constexpr std::size_t longestListedTerm = 100;

/// A Prolog clause as it was typed, on one line.
std::string clauseAtLine(const Source& source, std::uint32_t line) {
    constexpr std::size_t longEnough = 200;
    std::string text;
    for (std::string_view own = source.line(line); text.size() < longEnough && line <= source.lineCount();
         own = source.line(++line)) {
        if (own.find_first_of("'\"") > own.find('%'))
            own = own.substr(0, own.find('%'));
        std::string words(own);
        absl::StripAsciiWhitespace(&words);
        text += (text.empty() || words.empty() ? "" : " ") + words;
        if (words.ends_with('.'))
            return text;
    }
    return text + " …";
}

} // namespace

ListedClause listed(const RecordedSearch& search, ClauseId id, bool asProgram) {
    const InputClause* input = search.task().impurity ? nullptr : search.problem().input(id);
    if (input == nullptr && (id == ClauseId{} || !search.task().program))
        return {id, 0, "?-", "the query"};
    const std::uint32_t line = input != nullptr ? input->line : numberOf(id);
    if (input == nullptr || (asProgram && search.task().program && line > 0)) {
        std::string text = clauseAtLine(search.task().origin->source, line);
        const bool isFact = text.find(":-") == std::string::npos && text.find("-->") == std::string::npos;
        return {id, line, fmt::format("line {}", line), std::move(text), isFact};
    }
    return {id, line, isShortLabel(input->label) ? input->label : std::to_string(numberOf(id)),
            writeClause(search.writer(longestListedTerm), *input->clause, "←"), input->clause->isAssertion()};
}

std::vector<ListedClause> listingOf(const RecordedSearch& search, std::size_t most) {
    if (hidesItsClauses(search))
        return {};
    std::vector<ClauseId> ids;
    if (search.task().impurity)
        for (const Program::Procedure& procedure : search.task().program->clauses)
            ids.push_back(procedure.number);
    for (const InputClause& input : search.problem().clauses)
        ids.push_back(input.clause->id);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    ids.resize(std::min(ids.size(), most));
    std::vector<ListedClause> listing;
    listing.reserve(ids.size());
    for (const ClauseId id : ids)
        listing.push_back(listed(search, id, search.run() != nullptr));
    return listing;
}

std::string phraseFor(const ListedClause& clause) {
    if (clause.id == ClauseId{})
        return clause.text;
    if (clause.label == fmt::format("line {}", clause.line))
        return "the clause at " + clause.label;
    return "clause " + clause.label + (clause.line > 0 ? fmt::format(" (line {})", clause.line) : "");
}

} // namespace konnex
