#include "app/terminal.h"

#include "core/syntax/unicode.h"

#include <iostream>

namespace konnex {

namespace {

/// It holds nothing back, so a text must be written in whole characters.
class EscapingBuffer : public std::streambuf {
public:
    explicit EscapingBuffer(std::streambuf* target) : target_(target) {}

    bool pass(std::string_view text) {
        return target_->sputn(text.data(), std::ssize(text)) == std::ssize(text);
    }

private:
    std::streamsize xsputn(const char* text, std::streamsize size) override {
        return pass(visible({text, static_cast<std::size_t>(size)})) ? size : 0;
    }
    int_type overflow(int_type code) override {
        const char byte = traits_type::to_char_type(code);
        return code == traits_type::eof() || xsputn(&byte, 1) == 1 ? traits_type::not_eof(code)
                                                                   : traits_type::eof();
    }
    int sync() override { return target_->pubsync(); }

    std::streambuf* target_;
};

} // namespace

void guardTheTerminal() {
    // They are never freed, because the streams are flushed after the last static has gone.
    for (std::ostream* stream : {&std::cout, &std::cerr})
        stream->rdbuf(new EscapingBuffer(stream->rdbuf()));
}

std::ostream& writeUnescaped(std::ostream& stream, std::string_view text) {
    const std::ostream::sentry ready(stream); // It flushes what has to be flushed.
    auto* buffer = dynamic_cast<EscapingBuffer*>(stream.rdbuf());
    if (buffer == nullptr)
        stream << text;
    else if (!ready || !buffer->pass(text))
        stream.setstate(std::ios::badbit);
    return stream;
}

} // namespace konnex
