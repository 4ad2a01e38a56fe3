#include "core/syntax/prolog_reader.h"

#include "core/logic/primitive.h"
#include "core/logic/term_walk.h"
#include "core/syntax/prolog_terms.h"

#include <fmt/core.h>

namespace konnex {
namespace {

/// The operands of a chain of commas, from left to right.
std::vector<Term> conjunctsOf(const TermBank& terms, Term body) {
    std::vector<Term> conjuncts;
    for (std::vector<Term> pending{body}; !pending.empty();) {
        const Term next = pending.back();
        pending.pop_back();
        if (terms.is(next, ",", 2))
            pending.insert(pending.end(), {terms.argument(next, 1), terms.argument(next, 0)});
        else
            conjuncts.push_back(next);
    }
    return conjuncts;
}

class PrologReader {
public:
    PrologReader(Document& document, std::uint32_t source)
        : document_(&document), terms_(&document.terms), source_(source),
          parser_(document.terms, document.sources[source].text()) {}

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
        return clause({}, terms_->is(body, "?-", 1) ? terms_->argument(body, 0) : body);
    }

private:
    [[nodiscard]] Place placeOf(std::size_t offset) const {
        return {source_, static_cast<std::uint32_t>(offset)};
    }
    [[noreturn]] void refuse(Term part, std::string cause, std::string mend = {}) const {
        throw SyntaxError{parser_.offsetOf(part, start_), std::move(cause), std::move(mend)};
    }

    void sentence(Term whole) {
        if (terms_->is(whole, ":-", 1))
            directive(terms_->argument(whole, 0));
        else if (terms_->is(whole, "?-", 1))
            document_->statements.push_back(clause({}, terms_->argument(whole, 0)));
        else if (terms_->is(whole, ":-", 2))
            document_->statements.push_back(clause(terms_->argument(whole, 0), terms_->argument(whole, 1)));
        else if (terms_->is(whole, "-->", 2))
            refuse(whole, "grammar rules are not supported",
                   "Write the clause with two more arguments for the words.");
        else
            document_->statements.push_back(clause(whole, terms_->make("true")));
    }

    void directive(Term body) {
        if (terms_->is(body, "discontiguous", 1) || terms_->is(body, "table", 1))
            return;
        if (!terms_->is(body, "dynamic", 1)) {
            document_->report(Severity::Warning, placeOf(start_), "this directive is ignored",
                              "A goal starts with ?- instead.");
            return;
        }
        for (const Term indicator : conjunctsOf(*terms_, terms_->argument(body, 0))) {
            if (!terms_->is(indicator, "/", 2) || !terms_->argument(indicator, 0).isApplication() ||
                !terms_->argument(indicator, 1).isSmallInteger())
                refuse(body, "expected NAME/ARITY after dynamic");
            const std::string name = terms_->name(terms_->argument(indicator, 0));
            document_->declared.insert(terms_->symbols().intern(
                name, static_cast<std::uint32_t>(terms_->argument(indicator, 1).value())));
        }
    }

    Statement clause(Term head, Term body) {
        Statement statement;
        statement.place = placeOf(start_);
        statement.role = head.isNull() ? Role::Denial : Role::Assumption;
        const auto add = [&](Term written, Term atom, Side side) {
            statement.literals.push_back(
                {{atom, side}, {}, static_cast<std::uint32_t>(parser_.offsetOf(written, start_))});
        };
        if (!head.isNull()) {
            if (terms_->is(head, "true", 0) || terms_->is(head, "=", 2) || terms_->is(head, ",", 2) ||
                call(head) != head)
                refuse(head, "a built-in predicate cannot be given clauses");
            add(head, head, Side::Conclusion);
        }
        for (const Term conjunct : conjunctsOf(*terms_, body))
            if (!terms_->is(conjunct, "true", 0))
                add(conjunct, call(conjunct), Side::Condition);
        statement.variables = parser_.variables().take();
        return statement;
    }

    /// The condition that a call stands for.
    Term call(Term written) {
        std::size_t negations = 0;
        for (; terms_->is(written, "\\+", 1) || terms_->is(written, "not", 1); ++negations)
            written = terms_->argument(written, 0);
        if (!written.isApplication() || terms_->isInteger(written))
            refuse(written, "a variable or a number cannot be called");
        if (terms_->is(written, "!", 0) || terms_->is(written, ";", 2) || terms_->is(written, "->", 2) ||
            terms_->is(written, ",", 2))
            refuse(written,
                   fmt::format("'{}' is not supported here: Konnex reads pure Horn clauses",
                               terms_->name(written)),
                   "Write each alternative, and each negated conjunction, as a clause of its own.");
        if (const Term part = firstNonArithmeticIn(*terms_, written); !part.isNull())
            refuse(part, fmt::format("{} is not supported in arithmetic", terms_->name(part)),
                   "The operations are + - * // and mod.");
        if (terms_->is(written, "dif", 2))
            written = terms_->make("Diff", {terms_->argument(written, 0), terms_->argument(written, 1)});
        for (; negations > 0; --negations)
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

Term firstNonArithmeticIn(const TermBank& terms, Term atom, std::string_view division) {
    Term found;
    if (const auto primitive = primitiveOf(terms, atom);
        primitive >= Primitive::Less && primitive <= Primitive::Is) {
        forEachSubterm(terms, atom, [&](Term part) {
            const auto is = [&](std::string_view operation) { return terms.is(part, operation, 2); };
            if (found.isNull() && part != atom && part.isApplication() && !terms.isInteger(part) &&
                !terms.is(part, "-", 1) && !is(division) &&
                std::ranges::none_of(std::array{"+", "-", "*", "mod"}, is))
                found = part;
            return true;
        });
    }
    return found;
}

bool looksLikeProlog(std::string_view text) {
    for (std::size_t start = 0; start < text.size();) {
        const std::size_t end = std::min(text.find('\n', start), text.size());
        std::string_view line = text.substr(start, end - start);
        line = line.substr(0, line.find_first_of("%'@"));
        if (line.find("<-") != std::string_view::npos || line.find("←") != std::string_view::npos)
            return false;
        if (line.find(":-") != std::string_view::npos || line.starts_with("?-"))
            return true;
        start = end + 1;
    }
    return false;
}

void readProlog(Document& document, Budget& budget) {
    document.notation.infixes = prologInfixes();
    PrologReader(document, 0).readAll(budget);
}

Statement readPrologGoal(Document& document) {
    return PrologReader(document, static_cast<std::uint32_t>(document.sources.size() - 1)).goal();
}

void reportUnknownPredicates(Document& document) {
    TermBank& terms = document.terms;
    absl::flat_hash_set<Symbol> known = document.declared;
    known.insert(
        {terms.symbols().intern("=", 2), terms.symbols().intern("fail"), terms.symbols().intern("false")});
    for (const Statement& statement : document.statements)
        if (statement.role == Role::Assumption)
            known.insert(terms.symbol(statement.literals.front().literal.atom));
    for (const Statement& statement : document.statements) {
        for (const WrittenLiteral& written : statement.literals) {
            const Term atom = withoutNegations(terms, written.literal.atom);
            if (!primitiveOf(terms, atom) && known.insert(terms.symbol(atom)).second)
                document.report(Severity::Error, {statement.place.source, written.offset},
                                fmt::format("{}/{} has no clauses, and is not a built-in that Konnex has",
                                            terms.name(atom), terms.arity(atom)),
                                "Define it, or declare it with :- dynamic if it is meant to fail.");
        }
    }
}

} // namespace konnex
