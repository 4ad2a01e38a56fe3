#include "core/teaching/typed_reader.h"

#include "core/history/recorded_search.h"
#include "core/syntax/arrow/arrow_terms.h"
#include "core/syntax/textbook/textbook_reader.h"
#include "core/syntax/unicode.h"
#include "core/teaching/typed_answers.h"

#include <absl/strings/str_replace.h>
#include <absl/strings/strip.h>

namespace konnex {
namespace {

bool isRenaming(const plain::Substitution& values) {
    absl::flat_hash_set<Term> images;
    return std::ranges::all_of(values, [&](const auto& binding) {
        return !binding.first.isVariable() ||
               (binding.second.isVariable() && images.insert(binding.second).second);
    });
}

plain::Atom atomOf(const Literal& literal) {
    return {literal.side == Side::Conclusion ? plain::Part::Conclusion : plain::Part::Condition,
            literal.atom};
}

} // namespace

TypedReader::TypedReader(const RecordedSearch& session)
    : notation_(session.task().notation), firstNew_(Symbol{session.problem().terms.symbols().size()}) {
    scratch_.terms = session.problem().terms;
    if (notation_.format != Format::Prolog)
        scratch_.notation = notation_;
}

// Terms of Prolog are read as those of arrow notation, in which a comma is no operator and names are
// declared.
void TypedReader::expectNamesOf(const std::string& text) {
    if (notation_.format != Format::Prolog)
        return;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        while (at < text.size() && continuesName(characterAt(text, at).code))
            at += characterAt(text, at).length;
        if (at == start)
            ++at;
        else
            (isCapital(characterAt(text, start).code) ? scratch_.notation.variables
                                                      : scratch_.notation.constants)
                .insert(text.substr(start, at - start));
    }
    std::erase_if(scratch_.notation.constants, [](const std::string& name) { return name.starts_with('_'); });
}

bool TypedReader::isClassical(const std::string& text) const {
    const std::string bare = insideOf(text, '{', '}').value_or(text);
    return splitOutsideBrackets(bare, {"<-", "←", ":-", "?-"}).size() == 1 &&
           (!isInArrowTerms() || scratch_.notation.isClassical() ||
            splitOutsideBrackets(bare, {"¬", "~", "∨", "|", "[]"}).size() > 1);
}

plain::Atoms TypedReader::readClause(const std::string& typed, const std::vector<Symbol>& names) {
    expectNamesOf(typed);
    std::string text = typed;
    if (notation_.format == Format::Prolog)
        text = absl::StrReplaceAll(absl::StripSuffix(typed, "."), {{":-", "<-"}, {"?-", "<-"}});
    plain::Atoms atoms = isClassical(text)
                             ? readLiterals(text, names)
                             : readWithArrow(text == "□" ? "" : insideOf(text, '{', '}').value_or(text));
    for (const plain::Atom& atom : atoms)
        if (scratch_.terms.symbol(atom.term) >= firstNew_)
            throw SyntaxError{0, "the problem has no such predicate as in " +
                                     TermWriter(scratch_.terms, notation_, 60).write(atom.term)};
    return atoms;
}

bool TypedReader::isInArrowTerms() const {
    return scratch_.notation.format != Format::Textbook && scratch_.notation.format != Format::Prover9;
}

// The parents' variables keep their names, whatever those are.
StatementMaker TypedReader::makerKnowing(const std::vector<Symbol>& names) {
    StatementMaker maker(scratch_.terms, [this, names](const std::string& name) {
        return scratch_.notation.isVariable(name) ||
               std::ranges::count(names, scratch_.terms.symbols().intern(name)) > 0;
    });
    if (isInArrowTerms())
        maker.readIntegers();
    return maker;
}

std::vector<Term> TypedReader::readTerms(const std::vector<std::string>& texts, std::vector<Symbol>& names) {
    SymbolTable& symbols = scratch_.terms.symbols();
    std::vector<Term> read;
    for (const std::string& text : texts) {
        expectNamesOf(text);
        StatementMaker maker = makerKnowing(names);
        ArrowTermParser parser(scratch_, text);
        if (isInArrowTerms())
            parser.restartAt(0);
        VariableScope& scope = isInArrowTerms() ? parser.variables() : maker.variables();
        for (const Symbol name : names)
            scope.declare(symbols, symbols.name(name));
        read.push_back(isInArrowTerms() ? parser.term() : maker.term(readTextbookTerm(text)));
        if (isInArrowTerms() && !parser.token().endsLine())
            parser.fail("a comma or the end");
        names = scope.take();
    }
    return read;
}

plain::Atoms TypedReader::readLiterals(const std::string& text, const std::vector<Symbol>& names) {
    const Statement clause = makerKnowing(names).statement(
        Expression::compound(Formula::Kind::Or, readTypedClause(text, scratch_.notation.habits), 0),
        Role::Assumption);
    plain::Atoms atoms;
    for (const WrittenLiteral& written : clause.literals)
        atoms.push_back(atomOf(written.literal));
    return atoms;
}

plain::Atoms TypedReader::readWithArrow(const std::string& text) {
    ArrowTermParser parser(scratch_, text);
    parser.restartAt(0);
    plain::Atoms atoms;
    for (const plain::Part part : {plain::Part::Conclusion, plain::Part::Condition}) {
        for (bool more = !parser.token().endsLine() && !parser.token().is("<-"); more;
             more = parser.accept(","))
            atoms.push_back({part, parser.atom()});
        if (part == plain::Part::Conclusion && !parser.accept("<-"))
            break;
    }
    parser.accept(".");
    if (!parser.token().endsLine())
        parser.fail("a comma or the end");
    return atoms;
}

plain::Atoms plainAtomsOf(std::span<const Literal> literals) {
    plain::Atoms atoms;
    std::ranges::transform(literals, std::back_inserter(atoms), atomOf);
    return atoms;
}

bool areTheSameClause(const TermBank& terms, const plain::Atoms& a, const plain::Atoms& b) {
    return a.size() == b.size() && plain::subsumes(terms, a, b, isRenaming);
}

} // namespace konnex
