#include "core/engines/prolog/library/library.h"

#include "core/syntax/prolog/grammar_rules.h"
#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/prolog/prolog_terms.h"

#include <fmt/format.h>

namespace konnex::machine {

namespace {

struct LibraryPart {
    std::string_view text;
    std::string_view import = {};
    bool wakes = true;
};

// clang-format off
constexpr auto libraryParts = std::to_array<LibraryPart>({
    {
#include "control.pl.inc"
    },
    {
#include "solutions.pl.inc"
    },
    {
#include "database.pl.inc"
    },
    {
#include "waiting.pl.inc"
    },
    {
#include "terms.pl.inc"
    },
    {
#include "lists.pl.inc"
    },
    {
#include "apply.pl.inc"
    },
    {
#include "sets.pl.inc"
    },
    {
#include "assoc.pl.inc"
    },
    {
#include "heaps.pl.inc"
    },
    {
#include "numbers.pl.inc"
    },
    {
#include "text.pl.inc"
    },
    {
#include "characters.pl.inc"
    },
    {
#include "console.pl.inc"
    },
    {
#include "listing.pl.inc"
    },
    {
#include "flags.pl.inc"
    },
    {
#include "errors.pl.inc"
    },
    {
#include "old_names.pl.inc"
    },
    {
#include "tracer.pl.inc"
    , "", false},
    {
#include "dcg_basics.pl.inc"
    , "dcg/basics"},
    {
#include "dcg_high_order.pl.inc"
    , "dcg/high_order"},
});
constexpr std::string_view refusedText =
#include "refused.txt.inc"
    ;
// clang-format on

struct ClauseStart {
    const LibraryPart* part;
    std::size_t offset;
};

/// A clause starts a line with the name of its predicate, and its other lines are indented.
const std::map<std::string, std::vector<ClauseStart>, std::less<>>& libraryIndex() {
    static const auto index = [] {
        std::map<std::string, std::vector<ClauseStart>, std::less<>> starts;
        for (const LibraryPart& part : libraryParts)
            for (std::size_t at = part.text.find('\n') + 1; at < part.text.size();
                 at = part.text.find('\n', at) + 1)
                if (std::string_view(" %\n").find(part.text[at]) == std::string_view::npos)
                    starts[readPrologToken(part.text, at).text].push_back({&part, at});
        return starts;
    }();
    return index;
}

} // namespace

const Library::Definition* Library::find(Symbol predicate) {
    if (const std::string& name = terms_->symbols().name(predicate); read_.insert(name).second)
        read(name);
    const auto found = definitions_.find(predicate);
    return found == definitions_.end() ? nullptr : &found->second;
}

void Library::read(const std::string& name) {
    static const Notation notation = prologNotation();
    const auto found = libraryIndex().find(name);
    for (const ClauseStart& start :
         found == libraryIndex().end() ? std::span<const ClauseStart>() : found->second) {
        PrologTermParser parser(*terms_, notation, start.part->text);
        parser.restartAt(start.offset);
        const Term whole = parser.sentence(false);
        std::pair<Term, Term> clause{whole, terms_->make("true")};
        if (terms_->is(whole, ":-", 2) || terms_->is(whole, "-->", 2))
            clause = {terms_->argument(whole, 0), terms_->argument(whole, 1)};
        if (terms_->is(whole, "-->", 2))
            clause = GrammarRules(*terms_, [&] {
                         return parser.variables().declare(terms_->symbols(), "_S");
                     }).clause(clause.first, clause.second);
        Definition& definition = definitions_[terms_->symbol(clause.first)];
        definition.clauses.push_back({clause.first, withOwnGoals(clause.second)});
        definition.import = start.part->import;
        definition.wakes = start.part->wakes;
    }
}

Term Library::withOwnGoals(Term body) {
    if (terms_->arity(body) == 0)
        return body;
    std::vector<Term> arguments(terms_->arguments(body).begin(), terms_->arguments(body).end());
    for (Term& argument : arguments)
        argument = withOwnGoals(argument);
    return terms_->make(terms_->is(body, "@", 1) ? ownGoal_ : terms_->symbol(body), arguments);
}

std::string_view Library::missingImport(Symbol predicate) const {
    const auto found = definitions_.find(predicate);
    return found == definitions_.end() || imported_.contains(std::string(found->second.import))
               ? std::string_view()
               : found->second.import;
}

void Library::appendTerms(std::vector<Term>& roots) const {
    for (const auto& [predicate, definition] : definitions_)
        for (const Program::Procedure& clause : definition.clauses)
            roots.insert(roots.end(), {clause.head, clause.body});
}

std::vector<std::string_view> Library::names() {
    std::vector<std::string_view> all;
    for (const auto& [name, starts] : libraryIndex())
        all.emplace_back(name);
    return all;
}

// A reason starts a line, and the predicates that it holds for are indented under it.
std::optional<std::string_view> Library::whyRefused(std::string_view name, std::uint32_t arity) {
    std::size_t end = refusedText.find(fmt::format(" {}/{} ", name, arity));
    if (end == std::string_view::npos)
        end = refusedText.find(fmt::format(" {}/{}\n", name, arity));
    if (end == std::string_view::npos || name.find(' ') != std::string_view::npos)
        return std::nullopt;
    const std::string_view block = refusedText.substr(refusedText.rfind("\n\n", end) + 2);
    return block.substr(0, block.find('\n'));
}

} // namespace konnex::machine
