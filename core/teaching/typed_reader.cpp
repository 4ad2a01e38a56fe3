#include "core/teaching/typed_reader.h"

#include "core/history/recorded_search.h"
#include "core/syntax/arrow/arrow_terms.h"
#include "core/syntax/prolog/prolog_terms.h"
#include "core/syntax/textbook/textbook_reader.h"
#include "core/syntax/unicode.h"
#include "core/teaching/typed_answers.h"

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
    : firstNew_(Symbol{session.problem().terms.symbols().size()}) {
    scratch_.terms = session.problem().terms;
    scratch_.notation = session.task().notation;
}

bool TypedReader::isClassical(const std::string& text) const {
    const std::string bare = insideOf(text, '{', '}').value_or(text);
    return splitOutsideBrackets(bare, {"<-", "←", ":-", "?-"}).size() == 1 &&
           (!isInArrowTerms() || scratch_.notation.isClassical() ||
            splitOutsideBrackets(bare, {"¬", "~", "∨", "|", "[]"}).size() > 1);
}

plain::Atoms TypedReader::readClause(const std::string& text, const std::vector<Symbol>& names) {
    const std::string bare = text == "□" ? "" : insideOf(text, '{', '}').value_or(text);
    plain::Atoms atoms = isClassical(text) ? readLiterals(text, names)
                         : isProlog()      ? readAsProlog(bare)
                                           : readWithArrow(bare);
    for (const plain::Atom& atom : atoms)
        if (scratch_.terms.symbol(atom.term) >= firstNew_)
            throw SyntaxError{0, "the problem has no such predicate as in " +
                                     TermWriter(scratch_.terms, notation(), 60).write(atom.term)};
    return atoms;
}

bool TypedReader::isInArrowTerms() const {
    return scratch_.notation.format != Format::Textbook && scratch_.notation.format != Format::Prover9;
}

// The parents' variables keep their names, whatever those are.
StatementMaker TypedReader::makerKnowing(const std::vector<Symbol>& names) {
    StatementMaker maker(scratch_.terms, [this, names](const std::string& name) {
        return (isProlog() ? isCapital(characterAt(name, 0).code) || name.starts_with('_')
                           : scratch_.notation.isVariable(name)) ||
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
        if (isProlog()) {
            read.push_back(readPrologTerm(text, names));
            continue;
        }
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

Term TypedReader::readPrologTerm(const std::string& text, std::vector<Symbol>& names) {
    SymbolTable& symbols = scratch_.terms.symbols();
    PrologTermParser parser(scratch_.terms, scratch_.notation, text);
    parser.restartAt(0);
    for (const Symbol name : names)
        parser.variables().declare(symbols, symbols.name(name));
    const Term term = parser.sentence(true);
    names = parser.variables().take();
    return term;
}

plain::Atoms TypedReader::readAsProlog(const std::string& text) {
    const std::vector<std::string> sides = splitOutsideBrackets(text, {"<-", "←", ":-", "?-"});
    if (sides.size() > 2)
        throw SyntaxError{0, "a clause has only one arrow"};
    plain::Atoms atoms;
    std::vector<Symbol> names;
    for (std::size_t side = 0; side < sides.size(); ++side) {
        if (sides[side].empty() || sides[side] == ".")
            continue;
        for (const Term atom : conjunctsOf(scratch_.terms, readPrologTerm(sides[side], names))) {
            if (atom.isVariable())
                throw SyntaxError{0, "a variable cannot stand as an atom"};
            atoms.push_back({side == 0 ? plain::Part::Conclusion : plain::Part::Condition, atom});
        }
    }
    return atoms;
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
