#include "core/syntax/prolog/earlier_queries.h"

#include "core/syntax/prolog/prolog_terms.h"
#include "core/syntax/prolog/prolog_writer.h"

#include <fmt/format.h>

namespace konnex {

std::string textOf(const Conversation& conversation) {
    std::string text;
    for (const Program::EarlierQuery& query : conversation.queries)
        text += fmt::format("asked({}, {}, {}).\n", inPrologQuotes(query.text, '"'), query.answers,
                            inPrologQuotes(query.input, '"'));
    for (const std::uint32_t line : conversation.stopped)
        text += fmt::format("stopped({}).\n", line);
    return text;
}

Conversation conversationIn(std::string_view text) {
    TermBank terms;
    const Notation notation;
    PrologTermParser parser(terms, notation, text);
    Conversation conversation;
    for (parser.restartAt(0); !parser.atEndOfFile(); parser.restartAt(parser.end())) {
        const Term fact = parser.sentence(false);
        const auto part = [&](std::size_t position) { return terms.argument(fact, position); };
        const auto isText = [&](Term term) { return terms.hasKind(term, SymbolKind::DistinctObject); };
        const auto isCount = [](Term term) { return term.isSmallInteger() && term.value() > 0; };
        if (terms.is(fact, "asked", 3) && isText(part(0)) && isCount(part(1)) && isText(part(2)))
            conversation.queries.push_back(
                {terms.name(part(0)), static_cast<std::uint64_t>(part(1).value()), terms.name(part(2))});
        else if (terms.is(fact, "stopped", 1) && isCount(part(0)))
            conversation.stopped.push_back(static_cast<std::uint32_t>(part(0).value()));
        else
            throw SyntaxError{parser.offset(), "expected asked(Query, Answers, Input) or stopped(Line)"};
    }
    return conversation;
}

void resume(const Conversation& conversation, Program& program) {
    program.earlier = conversation.queries;
    std::erase_if(program.directives, [&](const Program::Directive& directive) {
        return std::ranges::count(conversation.stopped, directive.line) > 0;
    });
}

} // namespace konnex
