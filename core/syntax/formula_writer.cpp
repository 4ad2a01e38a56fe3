#include "core/syntax/formula_writer.h"

#include "core/platform/stack.h"

#include <array>

namespace konnex {
namespace {

class FormulaWriter {
public:
    FormulaWriter(const TermWriter& writer, std::span<const Symbol> names)
        : writer_(&writer), names_(names), tptp_(writer.notation().format == Format::Tptp) {}

    void showScopes() { showsScopes_ = true; }
    std::string take() { return std::move(text_); }

    void write(const Formula& formula) {
        if (isStackLow())
            return onAFreshStack([&] { return write(formula); });
        if (formula.kind == Formula::Kind::Atom) {
            text_ += writer_->writeAtom(formula.atom, names_);
        } else if (formula.parts.size() < 2) {
            text_ += signOf(formula.kind);
            for (const Term variable : formula.variables)
                text_ +=
                    (variable == formula.variables.front() ? "" : ",") + writer_->write(variable, names_);
            if (formula.isQuantified())
                text_ += tptp_ ? "]: " : " ";
            if (!formula.parts.empty())
                writePart(formula.parts.front(), true);
        } else {
            for (const Formula& part : formula.parts) {
                text_ += &part == formula.parts.data() ? "" : signOf(formula.kind);
                const Formula* inner = &part;
                while (inner->kind == Formula::Kind::Not)
                    inner = &inner->parts.front();
                const bool isScoped = showsScopes_ && inner->isQuantified() && &part != &formula.parts.back();
                text_ += isScoped ? "(" : "";
                writePart(part, false);
                text_ += isScoped ? ")" : "";
            }
        }
    }

private:
    [[nodiscard]] std::string_view signOf(Formula::Kind kind) const {
        using Signs = std::array<std::string_view, 10>;
        constexpr Signs tptp{"", "$true", "$false", "~", " & ", " | ", " => ", " <=> ", "![", "?["};
        constexpr Signs book{"", "true", "false", "¬", " ∧ ", " ∨ ", " → ", " ↔ ", "∀", "∃"};
        return (tptp_ ? tptp : book).at(static_cast<std::size_t>(kind));
    }

    void writePart(const Formula& part, bool afterPrefix) {
        const bool bracketed = part.parts.size() >= 2 || (afterPrefix && part.kind == Formula::Kind::Atom &&
                                                          writer_->infixOf(part.atom) != nullptr);
        text_ += bracketed ? "(" : "";
        write(part);
        text_ += bracketed ? ")" : "";
    }

    const TermWriter* writer_;
    std::span<const Symbol> names_;
    bool tptp_;
    bool showsScopes_ = false;
    std::string text_;
};

} // namespace

std::string writeFormula(const TermWriter& writer, const Formula& formula, std::span<const Symbol> names) {
    FormulaWriter formulas(writer, names);
    formulas.write(formula);
    return formulas.take();
}

std::string writeWithScopes(const TermWriter& writer, const Formula& formula, std::span<const Symbol> names) {
    FormulaWriter formulas(writer, names);
    formulas.showScopes();
    formulas.write(formula);
    return formulas.take();
}

std::string writeFormula(const TermWriter& writer, const ClausalForm& form) {
    std::vector<Formula> parts;
    for (const Sentence& sentence : form.sentences)
        parts.push_back(*sentence.formula);
    return writeFormula(writer, Formula::junction(Formula::Kind::And, std::move(parts)),
                        form.sentences.back().variables);
}

} // namespace konnex
