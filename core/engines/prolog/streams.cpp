#include "core/engines/prolog/streams.h"

#include <utility>

namespace konnex::machine {

void Streams::write(Id stream, std::string_view text) {
    constexpr std::size_t tabWidth = 8;
    Sink& sink = sinks_[stream];
    for (const char byte : text) {
        const bool startsACharacter = (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
        sink.column = byte == '\n' || byte == '\r' ? 0
                      : byte == '\t'               ? (sink.column / tabWidth + 1) * tabWidth
                                                   : sink.column + (startsACharacter ? 1 : 0);
    }
    if (stream > userError)
        sink.text += text;
    else if (!isReplaying_)
        (stream == userError && console_.complain ? console_.complain : console_.write)(text);
}

Streams::Id Streams::capture() {
    sinks_.push_back({.outer = output_});
    return output_ = sinks_.size() - 1;
}

std::string Streams::release(Id stream) {
    std::string text = std::move(sinks_[stream].text);
    output_ = sinks_[stream].outer;
    sinks_.resize(stream);
    return text;
}

bool Streams::readMore() {
    const std::optional<std::string> more = isReplaying_ ? std::nullopt : console_.read();
    unread_ += more.value_or("");
    return more.has_value();
}

void Streams::reset() {
    sinks_.assign(2, {});
    output_ = userOutput;
    unread_.clear();
    isReplaying_ = false;
}

void Streams::replay(std::string input) {
    reset();
    unread_ = std::move(input);
    isReplaying_ = true;
}

} // namespace konnex::machine
