#include "core/syntax/prolog/prolog_reader.h"

#include "core/logic/primitive.h"
#include "core/logic/term_walk.h"
#include "core/syntax/arrow/arrow_directives.h"
#include "core/syntax/prolog/grammar_rules.h"
#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/prolog/prolog_purity.h"
#include "core/syntax/prolog/prolog_reserved.h"
#include "core/syntax/prolog/prolog_terms.h"
#include "core/syntax/prolog/prolog_writer.h"

#include <fmt/core.h>

namespace konnex {
namespace {

/// The items of a list or of a chain of commas.
std::vector<Term> itemsIn(const TermBank& terms, Term items) {
    std::vector<Term> found;
    for (; terms.is(items, "[|]", 2); items = terms.argument(items, 1))
        found.push_back(terms.argument(items, 0));
    return terms.is(items, "[]", 0) ? found : conjunctsOf(terms, items);
}

class PrologReader {
public:
    PrologReader(Document& document, std::uint32_t source)
        : document_(&document), terms_(&document.terms), source_(source),
          parser_(document.terms, document.notation, document.sources[source].text()) {}

    void readAll(Budget& budget) {
        const std::string_view text = document_->sources[source_].text();
        for (std::size_t offset = 0; offset < text.size() && !document_->hasTooManyErrors();) {
            budget.spend(20);
            try {
                parser_.restartAt(offset);
                if (parser_.atEndOfFile())
                    return;
                start_ = parser_.offset();
                sentence(parser_.sentence(false));
                offset = parser_.end();
            } catch (SyntaxError& error) {
                document_->report(Severity::Error, placeOf(error.offset), std::move(error.cause),
                                  std::move(error.mend));
                offset = std::min(text.find(".\n", std::max(offset, error.offset)), text.size()) + 2;
            }
        }
    }

    Statement goal() {
        parser_.restartAt(0);
        const Term body = parser_.sentence(true);
        if (!document_->program.queries.empty())
            document_->program.queries.pop_back();
        return query(isQuery(body) ? terms_->argument(body, 0) : body);
    }

private:
    [[nodiscard]] Place placeOf(std::size_t offset) const {
        return {source_, static_cast<std::uint32_t>(offset)};
    }
    [[noreturn]] void refuse(Term part, std::string cause, std::string mend = {}) const {
        throw SyntaxError{parser_.offsetOf(part, start_), std::move(cause), std::move(mend)};
    }

    [[nodiscard]] bool isQuery(Term whole) const {
        return terms_->is(whole, "?-", 1) || terms_->is(whole, "<--", 1);
    }

    void sentence(Term whole) {
        const auto part = [&](std::size_t position) { return terms_->argument(whole, position); };
        if (terms_->is(whole, ":-", 1)) {
            for (const Term body : conjunctsOf(*terms_, part(0)))
                directive(body);
        } else if (isQuery(whole)) {
            document_->statements.push_back(query(part(0)));
        } else if (terms_->is(whole, ":-", 2) || terms_->is(whole, "<--", 2)) {
            procedure(part(0), part(1));
        } else if (terms_->is(whole, "-->", 2)) {
            const auto [head, body] =
                inGrammar([&](GrammarRules& rules) { return rules.clause(part(0), part(1)); });
            procedure(head, body);
        } else {
            procedure(whole, terms_->make("true"));
        }
    }

    template <class Translate>
    std::invoke_result_t<Translate, GrammarRules&> inGrammar(const Translate& translate) {
        GrammarRules rules(*terms_, [this] { return parser_.variables().declare(terms_->symbols(), "_S"); });
        try {
            return translate(rules);
        } catch (SyntaxError& error) {
            error.offset = start_;
            throw;
        }
    }

    void directive(Term body) {
        const auto is = [&](std::string_view name) { return terms_->is(body, name, 1); };
        if (is("dynamic") || is("table") || is("discontiguous")) {
            for (const Term indicator : itemsIn(*terms_, terms_->argument(body, 0)))
                declare(terms_->name(body), predicateNamedBy(indicator, body));
        } else if (is("mode")) {
            for (const Term pattern : itemsIn(*terms_, terms_->argument(body, 0)))
                declareMode(pattern);
        } else if (terms_->is(body, "op", 3)) {
            for (const Term name : itemsIn(*terms_, terms_->argument(body, 2)))
                declareOperator(body, name);
        } else if (!is("use_module") ||
                   terms_->argument(body, 0) != terms_->make("library", {terms_->make("lists")})) {
            document_->report(
                Severity::Warning, placeOf(parser_.offsetOf(body, start_)), "this directive is ignored",
                is("initialization") ? fmt::format("To run it, write: ?- {}.",
                                                   writeProlog(*terms_, document_->notation,
                                                               terms_->argument(body, 0), {.longest = 60}))
                                     : "A goal starts with ?- instead.");
        }
    }

    Symbol predicateNamedBy(Term indicator, Term body) {
        const bool ofGrammar = terms_->is(indicator, "//", 2);
        if ((!ofGrammar && !terms_->is(indicator, "/", 2)) || !isAtom(terms_->argument(indicator, 0)) ||
            !terms_->argument(indicator, 1).isSmallInteger() || terms_->argument(indicator, 1).value() < 0 ||
            terms_->argument(indicator, 1).value() > 1024)
            refuse(body, "expected NAME/ARITY after " + terms_->name(body));
        const Symbol predicate = terms_->symbols().intern(
            terms_->name(terms_->argument(indicator, 0)),
            static_cast<std::uint32_t>(terms_->argument(indicator, 1).value() + (ofGrammar ? 2 : 0)));
        refuseIfFixed(
            terms_->make(predicate, std::vector(terms_->symbols().arity(predicate), Term::variable(0))));
        return predicate;
    }

    [[nodiscard]] bool isAtom(Term term) const {
        return terms_->hasKind(term, SymbolKind::Plain) && terms_->arity(term) == 0;
    }

    void declare(const std::string& kind, Symbol predicate) {
        if (kind == "dynamic") {
            const Term head =
                terms_->make(predicate, std::vector(terms_->symbols().arity(predicate), Term::variable(0)));
            // This clause is impure, which keeps the program out of the graph.
            if (isTakenByLogic(*terms_, head))
                document_->statements.push_back(clause(head, terms_->make("true")));
            document_->declared.insert(predicate);
            document_->program.dynamic.push_back(predicate);
        } else if (kind == "table") {
            if (document_->program.tabled.empty())
                document_->settings.push_back({"lemmas", "on", placeOf(start_)});
            document_->program.tabled.push_back(predicate);
        }
    }

    void declareMode(Term pattern) {
        if (terms_->arity(pattern) == 0)
            refuse(pattern, "expected a mode such as append(+,+,-)");
        std::vector<bool>& inputs = document_->modes[terms_->symbol(pattern)] = {};
        for (const Term mode : terms_->arguments(pattern))
            inputs.push_back(terms_->is(mode, "+", 0) || terms_->is(mode, "in", 0));
    }

    void declareOperator(Term body, Term name) {
        const Term priority = terms_->argument(body, 0);
        const Term type = terms_->argument(body, 1);
        if (!priority.isSmallInteger() || !isAtom(type) || !isAtom(name) ||
            !konnex::declareOperator(document_->notation, priority.value(), terms_->name(type),
                                     terms_->name(name)))
            refuse(body, "op takes a priority up to 1200, a type such as xfx, and a name");
    }

    void refuseIfFixed(Term head) const {
        if (isFixed(*terms_, head))
            refuse(head, "a built-in predicate cannot be given clauses");
    }

    void procedure(Term head, Term body) {
        if (!terms_->hasKind(head, SymbolKind::Plain))
            refuse(head, "a clause cannot start with a variable, a number or a string");
        refuseIfFixed(head);
        const std::uint32_t line = document_->sources[source_].lineOf(start_);
        document_->program.clauses.push_back({head, body, fmt::format("line {}", line), ClauseId{line}});
        document_->statements.push_back(clause(head, body));
    }

    Statement query(Term body) {
        Statement statement = clause({}, body);
        document_->program.queries.push_back({body, statement.variables});
        return statement;
    }

    Statement clause(Term head, Term body) {
        Statement statement;
        statement.place = placeOf(start_);
        statement.role = head.isNull() ? Role::Denial : Role::Assumption;
        const auto add = [&](Term written, Term atom, Side side) {
            statement.literals.push_back(
                {{atom, side}, {}, static_cast<std::uint32_t>(parser_.offsetOf(written, start_))});
        };
        for (const Term conjunct : conjunctsOf(*terms_, body))
            if (!conjunct.isVariable() && !terms_->hasKind(conjunct, SymbolKind::Plain))
                refuse(conjunct, "a number or a string cannot be called");
        try {
            if (!head.isNull())
                add(head, pure(head, true), Side::Conclusion);
            for (const Term conjunct : conjunctsOf(*terms_, body))
                if (!terms_->is(conjunct, "true", 0))
                    add(conjunct, condition(conjunct), Side::Condition);
        } catch (SyntaxError& impurity) {
            statement.impurity = std::move(impurity);
        }
        statement.variables = parser_.variables().take();
        return statement;
    }

    // These two throw what keeps an atom out of logic.
    Term pure(Term atom, bool concluded) {
        if (concluded && isTakenByLogic(*terms_, atom))
            refuse(atom, fmt::format("this clause redefines {}/{}", terms_->name(atom), terms_->arity(atom)));
        forEachSubterm(*terms_, atom, [&](Term part) {
            if (terms_->hasKind(part, SymbolKind::Float))
                refuse(part, "this clause has a float");
            return true;
        });
        return atom;
    }

    Term condition(Term written) {
        std::size_t negations = 0;
        for (; terms_->is(written, "\\+", 1) || terms_->is(written, "not", 1); ++negations)
            written = terms_->argument(written, 0);
        if (terms_->is(written, "phrase", 2))
            written = inGrammar([&](GrammarRules& rules) {
                return rules.goal(terms_->argument(written, 0), terms_->argument(written, 1),
                                  terms_->make("[]"));
            });
        if (!terms_->hasKind(written, SymbolKind::Plain))
            refuse(written, "this clause calls a variable");
        if (isControl(*terms_, written))
            refuse(written,
                   terms_->is(written, "!", 0)
                       ? "this clause has a cut"
                       : fmt::format("this clause has a goal built with '{}'", terms_->name(written)));
        if (const Term part = firstNonArithmeticIn(*terms_, written); !part.isNull())
            refuse(
                part,
                fmt::format(
                    "this clause has {} in arithmetic, where logic has only integers with + - * // and mod",
                    terms_->name(part)));
        if (terms_->is(written, "Diff", 2))
            refuse(written, "this clause calls 'Diff'/2, which is a primitive in logic");
        if (terms_->is(written, "dif", 2))
            written = terms_->make("Diff", {terms_->argument(written, 0), terms_->argument(written, 1)});
        for (pure(written, false); negations > 0; --negations)
            written = terms_->make("not", {written});
        return written;
    }

    Document* document_;
    TermBank* terms_;
    std::uint32_t source_;
    PrologTermParser parser_;
    std::size_t start_ = 0;
};

} // namespace

bool looksLikeProlog(std::string_view text) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        std::string_view line = text.substr(start, end - start);
        line = line.substr(0, line.find_first_of("%'@"));
        if (line.find("<--") != std::string_view::npos)
            return true;
        if (line.find("<-") != std::string_view::npos || line.find("←") != std::string_view::npos)
            return false;
        if (line.find(":-") != std::string_view::npos || line.find("-->") != std::string_view::npos ||
            line.starts_with("?-"))
            return true;
        start = end + 1;
    }
    return false;
}

void readProlog(Document& document, Budget& budget) {
    document.notation = prologNotation();
    // A lesson is written in comments, so that other Prologs can read the file.
    const std::string& text = document.sources.front().text();
    for (std::size_t start = text.find("% @"); start != std::string::npos;
         start = text.find("% @", start + 1)) {
        const std::string_view line =
            std::string_view(text).substr(start + 3, text.find('\n', start) - start - 3);
        const std::string_view name = line.substr(0, line.find(' '));
        if (name == "title" || name == "note")
            readDirective(document, name, line.substr(name.size()), start);
    }
    PrologReader(document, 0).readAll(budget);
}

Statement readPrologGoal(Document& document) {
    return PrologReader(document, static_cast<std::uint32_t>(document.sources.size() - 1)).goal();
}

} // namespace konnex
