#include "core/engines/prolog/builtins.h"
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

    std::string format(std::string_view pattern) {
        while (!pattern.empty()) {
            const std::size_t tilde = std::min(pattern.find('~'), pattern.size());
            text_ += pattern.substr(0, tilde);
            pattern.remove_prefix(tilde);
            if (!pattern.empty())
                directive(pattern);
        }
        if (next_ < arguments_.size())
            fail("too many arguments");
        return text_.substr(indent_);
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
            fail("a count is out of range");
        pattern.remove_prefix(length);
        return length > 0 ? std::optional(count) : std::nullopt;
    }

    void directive(std::string_view& pattern) {
        pattern.remove_prefix(1);
        const std::optional<std::size_t> count = countIn(pattern);
        if (pattern.empty())
            fail("the pattern ends in a directive");
        const char letter = pattern.front();
        pattern.remove_prefix(1);
        switch (letter) {
        case 'w':
        case 'p':
        case 'q': text_ += written(*machine_, take(), {.quoted = letter != 'w'}); break;
        case 'a':
        case 's': {
            const Cell text = take();
            text_ += letter == 's' && text == heap_->nil() ? "" : textIn(*machine_, text);
            break;
        }
        case 'c': {
            const std::string character = textIn(*machine_, heap_->makeList(std::array{take()}));
            for (std::size_t i = 0; i < count.value_or(1); ++i)
                text_ += character;
            break;
        }
        case 'd':
        case 'D': text_ += decimal(integer(), count.value_or(0), letter == 'D'); break;
        case 'r':
            if (count < 2U || count > 36U)
                fail("~r needs a base from 2 to 36");
            text_ += integer().get_str(static_cast<int>(count.value_or(10)));
            break;
        case 'e':
        case 'f':
        case 'g': text_ += real(letter, count.value_or(6)); break;
        case 'i': take(); break;
        case '~': text_ += '~'; break;
        case 'n': text_.append(count.value_or(1), '\n'); break;
        case 't':
            fillers_.push_back({text_.size(), isCharacter(static_cast<std::int64_t>(count.value_or(' ')))
                                                  ? static_cast<char32_t>(count.value_or(' '))
                                                  : U' '});
            break;
        case '|': stopAt(count.value_or(columnAt(text_.size()))); break;
        case '+': stopAt(columnAt(std::max(lastStop_, startOfLine())) + count.value_or(8)); break;
        default: fail("there is no such directive");
        }
    }

    mpz_class integer() {
        const Cell term = take();
        if (!isNumber(term) || heap_->isFloat(term))
            fail("an integer is expected");
        return std::get<mpz_class>(heap_->number(term));
    }

    static std::string decimal(const mpz_class& value, std::size_t places, bool grouped) {
        std::string digits = mpz_class(abs(value)).get_str();
        digits.insert(0, places + 1 - std::min(places + 1, digits.size()), '0');
        std::size_t point = digits.size() - places;
        if (places > 0)
            digits.insert(point, ".");
        for (; grouped && point > 3; digits.insert(point, ","))
            point -= 3;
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
        return characterCount(std::string_view(text_).substr(startOfLine(), place - startOfLine()));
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
    }

    Machine* machine_;
    Heap* heap_;
    std::vector<Cell> arguments_;
    std::size_t next_ = 0;
    /// It starts with `indent_` blanks, which stand for what is on the line already.
    std::string text_;
    std::size_t indent_, lastStop_ = indent_;
    std::vector<Filler> fillers_;
};

} // namespace

std::string formatted(Machine& machine, Cell pattern, Cell arguments, std::size_t column) {
    constexpr std::size_t widestLine = 1000;
    Heap& heap = machine.heap();
    const bool isList = arguments == heap.nil() || tagOf(arguments) == Tag::List;
    return Formatter(machine, isList ? itemsIn(heap, arguments) : std::vector{arguments},
                     std::min(column, widestLine))
        .format(pattern == heap.nil() ? "" : textIn(machine, pattern));
}

} // namespace konnex::machine
