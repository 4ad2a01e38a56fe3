#include "core/syntax/textbook/spellings.h"

#include <algorithm>
#include <array>

namespace konnex {

// clang-format off
std::span<const TextbookSpelling> spellingsInSigns() {
    using enum TextbookToken::Kind;
    static constexpr auto spellings = std::to_array<TextbookSpelling>({
        {"¬", Not}, {"~", Not}, {"!", Not}, {"⌐", Not}, {"￢", Not},
        {"∧", And}, {"&", And}, {"&&", And}, {"/\\", And}, {"^", And}, {"⋀", And},
        {"∨", Or}, {"|", Or}, {"||", Or}, {"\\/", Or}, {"⋁", Or},
        {"→", Implies}, {"⇒", Implies}, {"⊃", Implies}, {"->", Implies}, {"-->", Implies}, {"=>", Implies},
        {"==>", Implies}, {"⟶", Implies}, {"⟹", Implies}, {"➔", Implies}, {"➝", Implies}, {"", Implies},
        {"←", ImpliedBy}, {"⇐", ImpliedBy}, {"<-", ImpliedBy}, {"<--", ImpliedBy}, {"<==", ImpliedBy},
        {"⟵", ImpliedBy}, {"⟸", ImpliedBy},
        {"↔", Iff}, {"⇔", Iff}, {"≡", Iff}, {"<->", Iff}, {"<-->", Iff}, {"<=>", Iff}, {"<==>", Iff},
        {"⟷", Iff}, {"⟺", Iff},
        {"−→", Implies}, {"=⇒", Implies}, {"←→", Iff}, {"⇐⇒", Iff},
        {"⊤", True},
        {"⊥", False}, {"□", False}, {"◻", False}, {"☐", False}, {"⟂", False}, {"∎", False},
        {"∀", ForAll},
        {"∃", Exists},
        {"⊢", Turnstile}, {"⊨", Turnstile}, {"⊧", Turnstile}, {"├", Turnstile}, {"╞", Turnstile},
        {"|-", Turnstile}, {"|=", Turnstile}, {"∴", Turnstile},
        {"(", Sign}, {")", Sign}, {"[", Sign}, {"]", Sign}, {"{", Sign}, {"}", Sign}, {",", Sign},
        {".", Sign}, {":", Sign}, {";", Sign}, {"=", Sign}, {"≠", Sign}, {"!=", Sign, "≠"}, {"<", Sign},
        {">", Sign}, {"≤", Sign}, {"≥", Sign}, {"<=", Sign, "≤"}, {"=<", Sign, "≤"}, {">=", Sign, "≥"},
        {"∈", Sign}, {"∉", Sign}, {"⊆", Sign}, {"⊂", Sign}, {"+", Sign}, {"-", Sign}, {"*", Sign},
        {"/", Sign}, {"·", Sign, "*"}, {"×", Sign, "*"}, {"∘", Sign}, {"∪", Sign}, {"∩", Sign},
        {"•", Sign},
    });
    return spellings;
}

std::span<const TextbookSpelling> spellingsInWords() {
    using enum TextbookToken::Kind;
    static constexpr auto spellings = std::to_array<TextbookSpelling>({
        {"not", Not},
        {"and", And},
        {"or", Or},
        {"implies", Implies},
        {"iff", Iff},
        {"true", True},
        {"false", False},
        {"forall", ForAll}, {"all", ForAll},
        {"exists", Exists}, {"exist", Exists},
    });
    return spellings;
}

std::span<const TextbookSpelling> spellingsInLatex() {
    using enum TextbookToken::Kind;
    static constexpr auto spellings = std::to_array<TextbookSpelling>({
        {"neg", Not}, {"lnot", Not}, {"sim", Not},
        {"land", And}, {"wedge", And}, {"&", And},
        {"lor", Or}, {"vee", Or},
        {"to", Implies}, {"rightarrow", Implies}, {"Rightarrow", Implies}, {"longrightarrow", Implies},
        {"Longrightarrow", Implies}, {"implies", Implies}, {"supset", Implies},
        {"leftarrow", ImpliedBy}, {"Leftarrow", ImpliedBy}, {"gets", ImpliedBy}, {"impliedby", ImpliedBy},
        {"leftrightarrow", Iff}, {"Leftrightarrow", Iff}, {"longleftrightarrow", Iff},
        {"Longleftrightarrow", Iff}, {"iff", Iff}, {"equiv", Iff},
        {"top", True},
        {"bot", False}, {"perp", False}, {"Box", False}, {"square", False},
        {"forall", ForAll},
        {"exists", Exists},
        {"vdash", Turnstile}, {"models", Turnstile}, {"vDash", Turnstile}, {"therefore", Turnstile},
        {"{", Sign}, {"}", Sign}, {"lbrace", Sign, "{"}, {"rbrace", Sign, "}"}, {"colon", Sign, ":"},
        {"neq", Sign, "≠"}, {"ne", Sign, "≠"}, {"leq", Sign, "≤"}, {"le", Sign, "≤"}, {"geq", Sign, "≥"},
        {"ge", Sign, "≥"}, {"lt", Sign, "<"}, {"gt", Sign, ">"}, {"in", Sign, "∈"}, {"notin", Sign, "∉"},
        {"subseteq", Sign, "⊆"}, {"subset", Sign, "⊂"}, {"cdot", Sign, "*"}, {"times", Sign, "*"},
        {"circ", Sign, "∘"}, {"cup", Sign, "∪"}, {"cap", Sign, "∩"},
        {"alpha", Name, "α"}, {"beta", Name, "β"}, {"gamma", Name, "γ"}, {"delta", Name, "δ"},
        {"phi", Name, "φ"}, {"varphi", Name, "φ"}, {"psi", Name, "ψ"}, {"chi", Name, "χ"},
        {"theta", Name, "θ"}, {"Gamma", Name, "Γ"}, {"Delta", Name, "Δ"}, {"Sigma", Name, "Σ"},
        {"Phi", Name, "Φ"},
        {"\\", EndOfLine}, {"item", EndOfLine}, {"newline", EndOfLine}, {"par", EndOfLine},
    });
    return spellings;
}


LatexMarkup markupOf(std::string_view command) {
    constexpr auto spaces = std::to_array<std::string_view>({
        ",", ";", ":", "!", " ", "(", ")", "[", "]", "quad", "qquad", "left", "right", "big", "Big", "bigl", "bigr",
        "Bigl", "Bigr", "bigg", "biggl", "biggr", "displaystyle", "noindent", "hline", "maketitle", "nonumber", "it", "rm", "sf"});
    constexpr auto wrappers = std::to_array<std::string_view>({
        "mathit", "mathrm", "mathsf", "mathtt", "mathbf", "mathcal", "text", "textit", "textrm", "textsf", "texttt",
        "textbf", "textsc", "emph", "mbox", "operatorname", "ensuremath"});
    constexpr auto skipped = std::to_array<std::string_view>({
        "begin", "end", "documentclass", "usepackage", "title", "author", "date", "section", "subsection",
        "paragraph", "label", "tag", "hspace", "vspace"});
    return std::ranges::count(spaces, command) > 0     ? LatexMarkup::Space
           : std::ranges::count(wrappers, command) > 0 ? LatexMarkup::Wrapper
           : std::ranges::count(skipped, command) > 0  ? LatexMarkup::Skipped
                                                       : LatexMarkup::Unknown;
}
// clang-format on

} // namespace konnex
