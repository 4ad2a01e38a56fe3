#include "core/teaching/run_story.h"

#include <fmt/format.h>

namespace konnex {

Story storyOfRun(const RecordedSearch& session) {
    constexpr std::size_t mostTold = 14;
    const Trace::Step& step = session.run()->trace().steps[session.position()];
    Story story{{StoryLine::Kind::Heading, step.heading}};
    for (const std::string& line : std::span(step.lines).first(std::min(step.lines.size(), mostTold)))
        story.push_back({StoryLine::Kind::Plain, line});
    for (const std::string& line : step.bindings)
        story.push_back(
            {&line == step.bindings.data() ? StoryLine::Kind::Caption : StoryLine::Kind::Plain, line});
    if (const std::optional<Diagnostic>& impurity = session.task().impurity;
        impurity && session.position() == 0 && impurity->line > 0)
        story.push_back(
            {StoryLine::Kind::Plain, fmt::format("No step can be taken on the graph, because of line {}: {}.",
                                                 impurity->line, impurity->cause)});
    return story;
}

Story stateOfRun(const RecordedSearch& session) {
    constexpr std::size_t mostBytes = 20'000;
    const std::string_view output = session.run()->output(session.position());
    Story state;
    for (const std::string& line : session.run()->trace().steps[session.position()].state)
        state.push_back({line.ends_with(':') ? StoryLine::Kind::Caption : StoryLine::Kind::Plain, line});
    if (const std::size_t written = output.size(); written > 0)
        state = {{StoryLine::Kind::Caption, written > mostBytes ? "The end of what the program has written:"
                                                                : "The program has written:"},
                 {StoryLine::Kind::Verbatim, std::string(output.substr(written - std::min(written, mostBytes),
                                                                       std::min(written, mostBytes)))}};
    if (state.empty() && session.run()->strategy() == "prolog")
        state = {{StoryLine::Kind::Plain, "The program has written nothing."}};
    return state;
}

} // namespace konnex
