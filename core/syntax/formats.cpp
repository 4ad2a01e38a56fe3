#include "core/syntax/formats.h"

#include "core/logic/term_walk.h"
#include "core/syntax/arrow/arrow_directives.h"
#include "core/syntax/arrow/arrow_reader.h"
#include "core/syntax/arrow/datalog_reader.h"
#include "core/syntax/arrow/exercise_directive.h"
#include "core/syntax/dimacs/dimacs.h"
#include "core/syntax/prolog/prolog_reader.h"
#include "core/syntax/prover9/prover9_reader.h"
#include "core/syntax/textbook/textbook_reader.h"
#include "core/syntax/tptp/tptp_lexer.h"
#include "core/syntax/tptp/tptp_reader.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>

namespace konnex {
namespace {

bool looksLikeTptp(std::string_view text) {
    try {
        const TptpToken first = readTptpToken(text, 0);
        constexpr auto keywords =
            std::to_array<std::string_view>({"cnf", "fof", "tff", "thf", "tcf", "include"});
        return std::ranges::find(keywords, first.text) != keywords.end() &&
               readTptpToken(text, first.end).is("(");
    } catch (const SyntaxError&) {
        return false;
    }
}

const Reader& readerOf(Format format) {
    return *std::ranges::find(readers(), format, &Reader::format);
}

std::optional<Format> formatByEnding(const Source& source) {
    const std::string ending =
        absl::AsciiStrToLower(std::filesystem::path(source.name()).extension().string());
    for (const Reader& reader : readers())
        if (std::ranges::find(reader.endings, ending) != reader.endings.end())
            return reader.format;
    return std::nullopt;
}

/// Prolog has no such lines, so they are obeyed first, and its reader gets blanks for them.
Source withoutDirectives(Document& document) {
    const Source& source = document.sources.front();
    std::string text = source.text();
    for (std::uint32_t number = 1; number <= source.lineCount(); ++number) {
        const std::string_view line = source.line(number).substr(0, source.line(number).find('\n'));
        const std::string_view name = line.substr(0, line.find(' '));
        const auto offset = static_cast<std::size_t>(line.data() - source.text().data());
        if (name != "@title" && name != "@note" && name != "@exercise" && name != "@control")
            continue;
        text.replace(offset, line.size(), line.size(), ' ');
        try {
            readDirective(document, name.substr(1), line.substr(name.size()), offset + name.size());
        } catch (SyntaxError& error) {
            document.report(0, std::move(error));
        }
    }
    return source.withText(std::move(text));
}

Document readAs(Format format, Source source, Budget& budget,
                std::set<std::string, std::less<>> variables = {}) {
    Document document;
    document.notation.format = format;
    document.notation.variables = std::move(variables);
    document.sources.push_back(std::move(source));
    if (const std::string& text = document.sources.front().text();
        format == Format::Prolog && (text.starts_with('@') || text.find("\n@") != std::string::npos))
        document.wholeFile = std::exchange(document.sources.front(), withoutDirectives(document));
    readerOf(format).read(document, budget);
    return document;
}

/// Atoms to unify have variables. If there seem to be none, they are the capitals, as in Prolog.
std::set<std::string, std::less<>> capitalsToUnify(const Document& document) {
    std::set<std::string, std::less<>> capitals;
    bool hasNone = document.exercise.kind == Exercise::Kind::Unify;
    for (const Statement& statement :
         hasNone ? std::span(document.statements) : std::span<const Statement>()) {
        hasNone = hasNone && statement.variables.empty();
        forEachAtomOf(statement, [&](Term atom, bool, std::uint32_t) {
            forEachSubterm(document.terms, atom, [&](Term part) {
                if (part != atom && part.isApplication() && document.terms.arity(part) == 0 &&
                    isCapital(characterAt(document.terms.name(part), 0).code))
                    capitals.insert(document.terms.name(part));
                return true;
            });
        });
    }
    return hasNone ? capitals : decltype(capitals)();
}

// What is pasted into the editor may stand in a file of any name, so `.kx` only says what to expect.
Document readAsItSeems(Source source, Budget& budget) {
    const std::optional<Format> named = formatByEnding(source);
    if (named && named != Format::Arrow)
        return readAs(*named, std::move(source), budget);
    if (isDatalog(source))
        if (Document datalog = readAs(Format::Arrow, source, budget);
            datalog.errors == 0 ||
            !(datalog.exercise.needsTextbookNotation() || looksLikeTextbook(source.text())))
            return datalog;
    const Format seen = std::ranges::find_if(readers(), [&](const Reader& reader) {
                            return reader.recognises(source.text());
                        })->format;
    Document document = readAs(named && seen != Format::Prover9 ? *named : seen, std::move(source), budget);
    if (document.errors == 0 ||
        (document.notation.format != Format::Arrow && document.notation.format != Format::Prolog))
        return document;
    const bool isLikely =
        document.exercise.needsTextbookNotation() || looksLikeTextbook(document.sources.front().text());
    if (named && !isLikely)
        return document;
    Document textbook =
        readAs(Format::Textbook, document.wholeFile.value_or(document.sources.front()), budget);
    const bool readsAsTextbook = textbook.errors == 0 && !textbook.statements.empty();
    return readsAsTextbook || (isLikely && document.notation.format == Format::Arrow) ? std::move(textbook)
                                                                                      : std::move(document);
}

} // namespace

std::span<const Reader> readers() {
    // Arrow notation takes whatever those before it do not recognise. Textbook notation gets what that cannot
    // read.
    static const std::vector<Reader> all{
        {Format::Tptp, "tptp", {".p", ".ax", ".tptp"}, looksLikeTptp, readTptp, readTptpGoal},
        {Format::Dimacs, "dimacs", {".cnf"}, looksLikeDimacs, readDimacs, readDimacsGoal},
        {Format::Prover9, "prover9", {}, looksLikeProver9, readProver9, readProver9Goal},
        {Format::Prolog, "prolog", {".pl", ".pro"}, looksLikeProlog, readProlog, readPrologGoal},
        {Format::Arrow,
         "arrow",
         {".kx"},
         [](std::string_view) { return true; },
         readArrowNotation,
         readArrowGoal},
        {Format::Textbook, "textbook", {}, looksLikeTextbook, readTextbook, readTextbookGoal},
    };
    return all;
}

Document readDocument(Source source, std::optional<Format> format, Budget& budget) {
    Document document =
        format ? readAs(*format, std::move(source), budget) : readAsItSeems(std::move(source), budget);
    if (std::set capitals = capitalsToUnify(document); !capitals.empty() && document.errors == 0)
        document = readAs(document.notation.format, document.wholeFile.value_or(document.sources.front()),
                          budget, std::move(capitals));
    for (std::uint32_t i = 0; i < document.sources.size(); ++i)
        if (const auto guess = document.sources[i].firstGuess(); guess && (i == 0 || document.errors > 0))
            document.report(Severity::Warning, {i, static_cast<std::uint32_t>(*guess)},
                            "the file is not UTF-8, and is read as Windows-1252",
                            "If this character looks wrong, save the file as UTF-8.");
    document.throwIfErrors();
    checkExercise(document);
    document.throwIfErrors();
    return document;
}

void replaceGoal(Document& document, const std::string& text) {
    document.sources.emplace_back("--goal", text);
    Statement goal;
    try {
        goal = readerOf(document.notation.format).readGoal(document);
    } catch (SyntaxError& error) {
        throw BadInput(
            {document.sources.back().diagnose(Severity::Error, error.offset, error.cause, error.mend)});
    }
    goal.role = Role::Goal;
    std::vector<Statement>& statements = document.statements;
    const bool hadGoal = std::erase_if(statements, [](const Statement& old) {
                             return old.role == Role::Goal || old.role == Role::Conjecture;
                         }) > 0;
    const auto denial =
        std::ranges::find(statements.rbegin(), statements.rend(), Role::Denial, &Statement::role);
    // A TPTP axiom stays an axiom, even if it has no conclusion.
    if (hadGoal || denial == statements.rend() || document.notation.format == Format::Tptp)
        statements.push_back(std::move(goal));
    else
        *denial = std::move(goal);
}

} // namespace konnex
