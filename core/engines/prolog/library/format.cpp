#include "core/engines/prolog/library/builtins.h"
#include "core/syntax/unicode.h"

#include <fmt/format.h>

#include <charconv>

namespace konnex::machine {
namespace {

class Formatter {
public:
    Formatter(Machine& machine, std::vector<Cell> arguments, std::size_t column)
        : machine_(&machine), heap_(&machine.heap()), arguments_(std::move(arguments)), text_(column, ' '),
          indent_(column) {}

    /// Without what was on the line already.
    [[nodiscard]] std::string text() const { return text_.substr(indent_); }

    void format(std::string_view pattern) {
        while (!pattern.empty()) {
            const std::size_t tilde = std::min(pattern.find('~'), pattern.size());
            text_ += pattern.substr(0, tilde);
            pattern.remove_prefix(tilde);
            if (!pattern.empty())
                directive(pattern);
        }
        if (next_ < arguments_.size())
            fail("too many arguments");
    }

private:
    struct Filler {
        std::size_t place;
        char32_t character;
    };

    [[noreturn]] void fail(std::string_view why) {
        raise(heap_->terms(), "format", {heap_->terms().make(why)});
    }

    Cell take() {
        if (next_ == arguments_.size())
            fail("not enough arguments");
        return arguments_[next_++];
    }

    std::optional<std::size_t> countIn(std::string_view& pattern) {
        constexpr std::size_t largestCount = 1'000'000;
        std::size_t count = 0;
        std::size_t length = 1;
        if (pattern.starts_with('*')) {
            count = static_cast<std::size_t>(smallIntegerIn(*heap_, take()));
        } else if (pattern.starts_with('`')) {
            count = characterAt(pattern, 1).code;
            length += characterAt(pattern, 1).length;
        } else {
            length = static_cast<std::size_t>(std::from_chars(pattern.begin(), pattern.end(), count).ptr -
                                              pattern.begin());
        }
        if (count > largestCount)
            fail("a count that is out of range");
        pattern.remove_prefix(length + (pattern.substr(length).starts_with(':') ? 1 : 0));
        return length > 0 ? std::optional(count) : std::nullopt;
    }

    void directive(std::string_view& pattern) {
        pattern.remove_prefix(1);
        const std::optional<std::size_t> count = countIn(pattern);
        if (pattern.empty())
            fail("a pattern that ends in a tilde");
        const char letter = pattern.front();
        pattern.remove_prefix(1);
        switch (letter) {
        case 'w':
        case 'p':
        case 'q':
        case 'k':
        case 'W':
        case '@':
        case 'a':
        case 's': text_ += term(letter); break;
        case 'c': {
            const Cell code = take();
            if (!isSmall(code) || !isCharacter(integerIn(code)))
                failOn(letter, code);
            for (std::size_t i = 0; i < count.value_or(1); ++i)
                appendCharacter(text_, static_cast<char32_t>(integerIn(code)));
            break;
        }
        case 'd':
        case 'D':
        case 'I':
        case 'r':
        case 'R': text_ += integer(letter, count); break;
        case 'e':
        case 'f':
        case 'g': text_ += real(letter, count.value_or(6)); break;
        case 'N': text_ += startOfLine() == text_.size() ? "" : "\n"; break;
        case 'i': take(); break;
        case '~': text_ += '~'; break;
        case 'n': text_.append(count.value_or(1), '\n'); break;
        case 't': fillWith(count.value_or(' ')); break;
        case '|': stopAt(count.value_or(columnAt(text_.size()))); break;
        case '+': stopAt(columnAt(std::max(lastStop_, startOfLine())) + count.value_or(8)); break;
        default:
            raise(heap_->terms(), "existence_error",
                  {heap_->terms().make("format_character"), heap_->terms().make(std::string(1, letter))});
        }
    }

    void fillWith(std::size_t code) {
        fillers_.push_back({text_.size(), isCharacter(static_cast<std::int64_t>(code))
                                              ? static_cast<char32_t>(code)
                                              : U' '});
    }

    [[noreturn]] void failOn(char letter, Cell culprit) {
        if (isVariable(culprit))
            raise(heap_->terms(), "instantiation_error");
        raise(heap_->terms(), "format_argument_type",
              {heap_->terms().make(std::string(1, letter)), heap_->store(culprit)});
    }

    // The library has turned the options of ~W into a style, and the goal of ~@ into its text.
    std::string term(char letter) {
        const Cell own = take();
        if (letter == 'a' && (isVariable(own) || isCompound(own)))
            failOn(letter, own);
        if (letter == 'a' || letter == 's' || letter == '@')
            return letter == 's' && own == heap_->nil() ? "" : textIn(*machine_, own);
        if (letter == 'W')
            return written(*machine_, own, styleIn(*heap_, take()));
        return letter == 'k' ? canonical(*machine_, own) : written(*machine_, own, {.quoted = letter != 'w'});
    }

    std::string integer(char letter, std::optional<std::size_t> count) {
        const Cell own = take();
        const Cell number = machine_->functions().evaluate(own);
        if (heap_->isFloat(number))
            failOn(letter, own);
        const mpz_class value = std::get<mpz_class>(heap_->number(number));
        if (letter == 'r' || letter == 'R') {
            if (count && (count < 2U || count > 36U))
                fail("a base that is not from 2 to 36");
            return value.get_str(static_cast<int>(count.value_or(8)) * (letter == 'R' ? -1 : 1));
        }
        const std::size_t places = letter == 'I' ? 0 : count.value_or(0);
        const std::size_t group = letter == 'I' ? count.value_or(3) : letter == 'D' ? 3 : 0;
        std::string digits = mpz_class(abs(value)).get_str();
        digits.insert(0, places + 1 - std::min(places + 1, digits.size()), '0');
        std::size_t point = digits.size() - places;
        if (places > 0)
            digits.insert(point, ".");
        for (; group > 0 && point > group; digits.insert(point, letter == 'I' ? "_" : ","))
            point -= group;
        return (value < 0 ? "-" : "") + digits;
    }

    std::string real(char letter, std::size_t places) {
        const Number number = heap_->number(machine_->functions().evaluate(take()));
        const auto* whole = std::get_if<mpz_class>(&number);
        if (whole != nullptr && letter == 'f')
            return whole->get_str() + (places > 0 ? "." + std::string(places, '0') : "");
        const double value = whole != nullptr ? whole->get_d() : std::get<double>(number);
        return fmt::format(fmt::runtime(std::string("{:.{}") + letter + "}"), value, places);
    }

    [[nodiscard]] std::size_t startOfLine() const { return text_.rfind('\n') + 1; }
    [[nodiscard]] std::size_t columnAt(std::size_t place) const {
        const std::size_t start = std::max(lastStop_, startOfLine());
        return (start == lastStop_ ? columnOfLastStop_ : 0) +
               characterCount(std::string_view(text_).substr(start, place - start));
    }

    /// The room that is left goes to the fillers, or else to the right.
    void stopAt(std::size_t column) {
        std::size_t room = column - std::min(column, columnAt(text_.size()));
        std::erase_if(fillers_, [&](Filler filler) { return filler.place < startOfLine(); });
        if (fillers_.empty())
            fillers_.push_back({text_.size(), ' '});
        for (; !fillers_.empty(); fillers_.pop_back()) {
            std::string padding;
            for (std::size_t share = (room + fillers_.size() - 1) / fillers_.size(); share > 0;
                 --share, --room)
                appendCharacter(padding, fillers_.back().character);
            text_.insert(fillers_.back().place, padding);
        }
        lastStop_ = text_.size();
        columnOfLastStop_ = column;
    }

    Machine* machine_;
    Heap* heap_;
    std::vector<Cell> arguments_;
    std::size_t next_ = 0;
    /// It starts with `indent_` blanks, which stand for what is on the line already.
    std::string text_;
    std::size_t indent_, lastStop_ = indent_;
    /// As in SWI-Prolog, text that has run past a stop counts as ending at it.
    std::size_t columnOfLastStop_ = indent_;
    std::vector<Filler> fillers_;
};

} // namespace

void writeFormatted(Machine& machine, Streams::Id stream, Cell pattern, Cell arguments) {
    constexpr std::size_t widestLine = 1000;
    Heap& heap = machine.heap();
    Formatter formatter(machine, itemsIn(heap, arguments),
                        std::min(machine.streams().column(stream), widestLine));
    try {
        formatter.format(pattern == heap.nil() ? "" : textIn(machine, pattern));
    } catch (const Thrown&) {
        machine.write(stream, formatter.text()); // As SWI-Prolog does.
        throw;
    }
    machine.write(stream, formatter.text());
}

std::string lettersOf(std::string_view pattern) {
    std::string letters;
    for (std::size_t at = pattern.find('~'); at != std::string_view::npos && ++at < pattern.size();
         at = pattern.find('~', at + 1)) {
        letters += pattern[at] == '*' ? "*" : "";
        at = pattern.find_first_not_of(
            "0123456789*:", at + (pattern[at] == '`' ? 1 + characterAt(pattern, at + 1).length : 0));
        if (at == std::string_view::npos)
            break;
        if (std::string_view("nN~t|+").find(pattern[at]) == std::string_view::npos)
            letters += pattern[at] == 'W' ? "wW" : std::string(1, pattern[at]);
    }
    return letters;
}

} // namespace konnex::machine
