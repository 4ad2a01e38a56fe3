#include "core/question/document_writer.h"

#include "core/logic/term_walk.h"
#include "core/question/equality_axioms.h"
#include "core/question/interpretation.h"
#include "core/syntax/arrow/arrow_directives.h"
#include "core/syntax/clause_writer.h"
#include "core/syntax/dimacs/dimacs.h"
#include "core/syntax/formula_writer.h"
#include "core/syntax/prolog/prolog_clause_writer.h"
#include "core/syntax/prolog/prolog_operators.h"
#include "core/syntax/unicode.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <fmt/format.h>

namespace konnex {
namespace {

class DocumentWriter {
public:
    DocumentWriter(Document& document, Format format)
        : document_(&document), terms_(&document.terms), source_(document.notation.format),
          meaning_(declarationsOf(document)), writer_(document.terms, notation_),
          prolog_(document.terms, writer_, source_, [this](Term atom) { return isPrimitive(atom); }) {
        if (source_ == format)
            notation_ = document.notation;
        notation_.format = format;
        notation_.show(Display::Arrow, SubstitutionStyle::Equals);
        if (format == Format::Prolog)
            notation_ = prologNotation();
        if ((source_ == Format::Prolog) != (format == Format::Prolog))
            for (const auto& [a, b, arity] : prologSpellings)
                notation_.aliases.insert(
                    {{terms_->symbols().intern(a, arity), b}, {terms_->symbols().intern(b, arity), a}});
        for (const Statement& statement : document.statements)
            forEachAtomOf(statement, [&](Term atom, bool isConclusion, std::uint32_t) {
                if (isConclusion)
                    concluded_.insert(terms_->symbol(atom));
            });
    }

    std::string write() {
        if (!document_->title.empty())
            text_ += (isArrow() ? "@title " : "% ") + document_->title + "\n";
        for (const std::string& note : document_->notes)
            text_ += (isArrow() ? "@note " : "% ") + note + "\n";
        if (isArrow())
            writeDirectives();
        else if (notation_.format == Format::Prolog)
            writePrologDirectives();
        writeBridges();
        if (source_ == Format::Tptp)
            writeDistinctness();
        // The last denial is the goal where nothing else marks it.
        const bool goalsLast = source_ != notation_.format || (isArrow() && aDenialFollowsTheGoal());
        for (const bool goals : {false, true})
            for (const Statement& statement : document_->statements)
                if ((statement.role == Role::Goal && goalsLast) == goals)
                    writeStatement(statement);
        return std::move(text_);
    }

private:
    [[nodiscard]] bool isArrow() const { return notation_.format == Format::Arrow; }
    [[nodiscard]] bool isPrimitive(Term atom) const {
        return meaning_.primitiveOf(*terms_, atom).has_value();
    }

    [[nodiscard]] bool aDenialFollowsTheGoal() const {
        const auto isDenial = [](const Statement& statement) {
            return !statement.formula &&
                   std::ranges::none_of(statement.literals, [](const WrittenLiteral& written) {
                       return written.literal.side == Side::Conclusion;
                   });
        };
        const auto last =
            std::find_if(document_->statements.rbegin(), document_->statements.rend(), isDenial);
        return last != document_->statements.rend() && last->role != Role::Goal;
    }

    [[noreturn]] void refuse(const Statement& statement, const std::string& cause,
                             const std::string& mend = {}) const {
        throw BadInput({document_->sources[statement.place.source].diagnose(
            Severity::Error, statement.place.offset, cause, mend)});
    }

    void writeDirectives() {
        for (const auto& [name, infix] : notation_.infixes)
            if (!Notation::standardInfixes().contains(name))
                text_ += fmt::format("@infix {} {}\n", writeDirectiveWord(name), infix.priority);
        if (!notation_.variables.empty())
            text_ += "@variables " + absl::StrJoin(notation_.variables, " ") + "\n";
        if (document_->exercise.isSet)
            text_ += "@exercise" + document_->exercise.text + "\n";
        if (!document_->exercise.sentence.empty())
            text_ += "@sentence " + document_->exercise.sentence + "\n";
        for (const Setting& setting : document_->settings)
            if (setting.name != "goal")
                text_ += fmt::format("@control {} {}\n", writeDirectiveWord("--" + setting.name),
                                     writeDirectiveWord(setting.value));
        for (const auto& [predicate, inputs] : std::map(document_->modes.begin(), document_->modes.end()))
            text_ += "@mode " + modeOf(predicate, inputs) + "\n";
        for (const auto& [predicate, place] : document_->unsolved)
            text_ += fmt::format("@unsolved {}/{}\n", inQuotes(terms_->symbols().name(predicate), '\''),
                                 terms_->symbols().arity(predicate));
        for (const auto& [directive, statements] :
             {std::pair{"@property ", &document_->properties}, std::pair{"@diagram ", &document_->diagram}}) {
            for (const Statement& statement : *statements) {
                text_ += directive;
                writeStatement(statement);
            }
        }
    }

    /// Says in the new notation what the old one took for granted.
    void writeBridges() {
        if (source_ == notation_.format && source_ != Format::Prolog)
            return;
        std::set<Symbol> undefined;
        for (const Statement& statement : document_->statements)
            forEachAtomOf(statement, [&](Term atom, bool, std::uint32_t) {
                const Term inner = isPrimitive(atom) ? withoutNegations(*terms_, atom) : atom;
                if (inner.isApplication() && !isPrimitive(inner) &&
                    !concluded_.contains(terms_->symbol(inner)) && !terms_->is(inner, "=", 2))
                    undefined.insert(terms_->symbol(inner));
            });
        for (const Symbol predicate : undefined) {
            const std::uint32_t arity = terms_->symbols().arity(predicate);
            const std::vector<Term> blanks(arity, Term::smallInteger(0));
            const std::string atom = writer_.write(terms_->make(predicate, blanks));
            if (notation_.format == Format::Prolog && atom != "fail" && atom != "false")
                text_ += fmt::format(":- dynamic {}/{}.\n",
                                     inQuotes(notation_.nameOf(terms_->symbols(), predicate), '\''), arity);
            else if (isArrow() && primitiveNamedBy(*terms_, terms_->make(predicate, blanks)))
                text_ += fmt::format("{0} <- {0}   % Not the primitive of this name.\n", atom);
        }
    }

    /// TPTP knows its distinct objects wherever it sees them, but a formula that names one may have given no
    /// clause.
    void writeDistinctness() {
        if (!concluded_.contains(equalitySymbol) || notation_.format == Format::Prolog)
            return;
        std::set<Term> unseen = document_->distinctObjects;
        for (const Statement& statement : isArrow() ? std::span<const Statement>{} : document_->statements)
            forEachAtomOf(statement, [&](Term atom, bool, std::uint32_t) {
                forEachSubterm(*terms_, atom, [&](Term part) {
                    unseen.erase(part);
                    return true;
                });
            });
        for (const Term first : unseen) {
            if (!isArrow())
                text_ += fmt::format("cnf({0}, axiom, {1} = {1}).\n", uniqueLabel("distinct_object"),
                                     writer_.write(first));
            for (auto second = unseen.upper_bound(first); isArrow() && second != unseen.end(); ++second)
                text_ += fmt::format("@assume {} != {}\n", writer_.write(first), writer_.write(*second));
        }
    }

    std::string uniqueLabel(const std::string& label) {
        std::string unique = label;
        while (!labels_.insert(unique).second)
            unique = fmt::format("{}_{}", label, ++repeats_[label] + 1);
        return writer_.name(unique);
    }

    void writePrologDirectives() {
        const SymbolTable& symbols = terms_->symbols();
        for (const Symbol predicate : document_->program.tabled)
            text_ += fmt::format(":- table {}/{}.\n", inQuotes(symbols.name(predicate), '\''),
                                 symbols.arity(predicate));
        for (const auto& [predicate, inputs] : std::map(document_->modes.begin(), document_->modes.end()))
            if (!inputs.empty()) // With no arguments it says nothing, and Prolog has no form for it.
                text_ += ":- mode(" + modeOf(predicate, inputs) + ").\n";
    }

    std::string modeOf(Symbol predicate, const std::vector<bool>& inputs) {
        std::vector<Term> words;
        words.reserve(inputs.size());
        for (const bool input : inputs)
            words.push_back(terms_->make(input ? "in" : "out"));
        return writer_.write(terms_->make(predicate, words));
    }

    /// A name with ¼ in it has been read as one with 1⁄4, which would not be read as a name again.
    static bool isOneWord(std::string_view name) {
        for (std::size_t at = 0; at < name.size(); at += characterAt(name, at).length)
            if (const char32_t code = characterAt(name, at).code; code != '\'' && !continuesName(code))
                return false;
        return true;
    }

    /// Names that are variables in the new notation, as like the old ones as can be.
    std::vector<Symbol> namesFor(const Statement& statement) {
        std::vector<Symbol> names;
        std::set<std::string> taken;
        int suffix = 0;
        for (const Symbol old : statement.variables) {
            std::string name = terms_->symbols().name(old);
            name[0] = static_cast<char>(
                (isArrow() ? absl::ascii_tolower : absl::ascii_toupper)(static_cast<unsigned char>(name[0])));
            name = source_ == notation_.format ? terms_->symbols().name(old) : name;
            const bool alphanumeric = std::ranges::all_of(
                name, [](char c) { return absl::ascii_isalnum(static_cast<unsigned char>(c)) || c == '_'; });
            const bool valid = isArrow()
                                   ? notation_.isVariable(name) && isOneWord(name)
                                   : alphanumeric && (name[0] != '_' || notation_.format == Format::Prolog);
            if (!valid || name == "_" || !taken.insert(name).second) {
                const char* stem = name[0] == '_' && notation_.format != Format::Tptp ? "_"
                                   : isArrow()                                        ? "x"
                                                                                      : "X";
                do
                    name = stem + std::to_string(++suffix);
                while (!taken.insert(name).second);
            }
            names.push_back(terms_->symbols().intern(name));
        }
        return names;
    }

    void refuseNamesakes(const Statement& statement, Term atom) {
        forEachSubterm(*terms_, atom, [&](Term part) {
            if (part.isApplication() && terms_->arity(part) == 0 &&
                seen_.insert(terms_->symbol(part)).second && !spellings_.insert(writer_.write(part)).second)
                refuse(statement,
                       fmt::format("two different names would both be written {}", writer_.write(part)),
                       "Rename one of them.");
            return true;
        });
    }

    void writeStatement(const Statement& statement) {
        const std::vector<Symbol> names = namesFor(statement);
        forEachAtomOf(statement, [&](Term atom, bool, std::uint32_t) {
            if (terms_->size(atom) > TermWriter::largestWhole)
                refuse(statement, "a term here is too large to write out");
            if (source_ != notation_.format)
                refuseNamesakes(statement, atom);
            if (notation_.format == Format::Tptp && isPrimitive(atom))
                refuse(statement, fmt::format("TPTP's cnf and fof have nothing for the primitive {}",
                                              terms_->name(atom)));
        });
        if (notation_.format == Format::Tptp)
            writeTptp(statement, names);
        else if (isArrow())
            writeArrows(statement, names);
        else
            writeProlog(statement, names);
    }

    void writeTptp(const Statement& statement, std::span<const Symbol> names) {
        const std::string label = statement.label.empty()
                                      ? fmt::format("c{}", &statement - document_->statements.data() + 1)
                                      : statement.label;
        const char* role = statement.role == Role::Conjecture ? "conjecture"
                           : statement.role == Role::Goal     ? "negated_conjecture"
                                                              : "axiom";
        Clause clause;
        for (const WrittenLiteral& written : statement.literals)
            clause.literals.push_back(written.literal);
        clause.names.assign(names.begin(), names.end());
        text_ += fmt::format("{}({}, {}, {}).\n", statement.formula ? "fof" : "cnf", uniqueLabel(label), role,
                             statement.formula ? writeFormula(writer_, *statement.formula, names)
                                               : writeDisjunction(writer_, clause));
    }

    [[nodiscard]] std::string atomsOn(Side side, const Statement& statement,
                                      const std::function<std::string(const WrittenLiteral&)>& write) const {
        std::string text;
        for (const WrittenLiteral& written : statement.literals)
            if (written.literal.side == side)
                text += (text.empty() ? "" : ", ") + write(written);
        return text;
    }

    void writeArrows(const Statement& statement, std::span<const Symbol> names) {
        const std::string label = statement.label.empty() ? "" : writer_.name(statement.label) + ": ";
        if (statement.formula) {
            text_ += (statement.role == Role::Conjecture ? "@prove " : "@assume ") + label +
                     writeFormula(writer_, *statement.formula, names) + "\n";
            return;
        }
        const auto atom = [&](const WrittenLiteral& written) {
            return writeAtom(writer_,
                             {written.literal.atom, written.literal.side, isPrimitive(written.literal.atom)},
                             names) +
                   writeArrow(written.arrow);
        };
        text_ += label +
                 std::string(absl::StripAsciiWhitespace(atomsOn(Side::Conclusion, statement, atom) + " <- " +
                                                        atomsOn(Side::Condition, statement, atom))) +
                 "\n";
    }

    void writeProlog(const Statement& statement, std::span<const Symbol> names) {
        try {
            text_ += prolog_.write(statement, names);
        } catch (const SyntaxError& error) {
            refuse(statement, error.cause, error.mend);
        }
    }

    Document* document_;
    TermBank* terms_;
    Format source_;
    Meaning meaning_;
    Notation notation_;
    TermWriter writer_;
    PrologClauseWriter prolog_;
    absl::flat_hash_set<Symbol> concluded_;
    absl::flat_hash_set<std::string> labels_;
    absl::flat_hash_map<std::string, std::size_t> repeats_;
    absl::flat_hash_set<Symbol> seen_;
    absl::flat_hash_set<std::string> spellings_;
    std::string text_;
};

} // namespace

std::string writeDocument(Document& document, Format format) {
    if (!canBeWritten(format))
        throw BadInput(document.sources.front().name(), "that notation is only read, and cannot be written");
    return format == Format::Dimacs ? writeDimacs(document) : DocumentWriter(document, format).write();
}

} // namespace konnex
