#pragma once

#include "core/syntax/prolog/grammar_rules.h"
#include "core/syntax/prolog/prolog_terms.h"

namespace konnex {

/// The sentence that is being read, for the parts of the reader.
struct PrologSentence {
    PrologSentence(Document& whole, std::uint32_t index)
        : document(&whole), terms(&whole.terms), source(index),
          parser(whole.terms, whole.notation, whole.sources[index].text()) {}

    [[nodiscard]] Place placeOf(Term part = {}) const {
        return {source, static_cast<std::uint32_t>(parser.offsetOf(part, start))};
    }
    [[nodiscard]] std::uint32_t line() const { return document->sources[source].lineOf(start); }

    [[noreturn]] void refuse(Term part, std::string cause, std::string mend = {}) const {
        throw SyntaxError{placeOf(part).offset, std::move(cause), std::move(mend)};
    }
    void warn(Term part, std::string cause, std::string mend = {}) const {
        document->report(Severity::Warning, placeOf(part), std::move(cause), std::move(mend));
    }

    template <class Translate>
    std::invoke_result_t<Translate, GrammarRules&> inGrammar(const Translate& translate) {
        GrammarRules rules(*terms, [this] { return parser.variables().declare(terms->symbols(), "_S"); });
        try {
            return translate(rules);
        } catch (SyntaxError& error) {
            error.offset = start;
            throw;
        }
    }

    Document* document;
    TermBank* terms;
    std::uint32_t source;
    PrologTermParser parser;
    std::size_t start = 0;
};

} // namespace konnex
