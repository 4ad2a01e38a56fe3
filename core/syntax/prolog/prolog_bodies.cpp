#include "core/syntax/prolog/prolog_bodies.h"

#include "core/platform/stack.h"
#include "core/syntax/prolog/prolog_lexer.h"
#include "core/syntax/prolog/prolog_reserved.h"

namespace konnex {

namespace {

bool joinsGoals(const PrologToken& token) {
    return token.is(",") || token.is("|") ||
           (token.kind == PrologToken::Kind::Atom &&
            (token.text == ";" || token.text == "->" || token.text == "*->"));
}

bool isNeck(const PrologToken& token) {
    return token.kind == PrologToken::Kind::Atom &&
           (token.text == ":-" || token.text == "?-" || token.text == "<--");
}

} // namespace

bool isConnective(const TermBank& terms, Term goal) {
    return terms.arity(goal) == 2 && isControl(terms, goal);
}

std::vector<Term> goalsIn(const TermBank& terms, Term body) {
    std::vector<Term> goals;
    for (std::vector<Term> pending{body}; !pending.empty();) {
        const Term next = pending.back();
        pending.pop_back();
        if (isConnective(terms, next))
            pending.insert(pending.end(), {terms.argument(next, 1), terms.argument(next, 0)});
        else
            goals.push_back(next);
    }
    return goals;
}

Term asBody(TermBank& terms, Term body) {
    if (isStackLow())
        return onAFreshStack([&] { return asBody(terms, body); });
    if (!isConnective(terms, body))
        return body.isVariable() ? terms.make("call", {body}) : body;
    // Sharing can make a body exponentially large, so each part is made once.
    absl::flat_hash_map<Term, Term> made;
    for (std::vector<Term> pending{body}; !pending.empty();) {
        const Term next = pending.back();
        const Term left = terms.argument(next, 0);
        const Term right = terms.argument(next, 1);
        const auto isDue = [&](Term part) { return isConnective(terms, part) && !made.contains(part); };
        const auto result = [&](Term part) {
            return isConnective(terms, part) ? made.at(part) : asBody(terms, part);
        };
        if (isDue(left) || isDue(right)) {
            pending.push_back(isDue(left) ? left : right);
            continue;
        }
        const Term whole =
            terms.make(terms.is(next, "|", 2) ? ";" : terms.name(next), {result(left), result(right)});
        made[next] = whole;
        pending.pop_back();
    }
    return made.at(body);
}

// A bracket at the start of a goal is taken to group goals, until something else than a connective follows
// it.
Program::Layout layoutOf(std::string_view text, Program::Span whole, std::size_t goals) {
    Program::Layout layout{whole};
    std::vector<std::uint32_t> groups;
    std::optional<std::uint32_t> closedGroup;
    bool inBody = false;
    bool inGoal = false;
    int depth = 0;
    for (PrologToken token = readPrologToken(text, whole.start);
         token.end < whole.end && token.kind < PrologToken::Kind::FullStop;
         token = readPrologToken(text, token.end)) {
        const auto offset = static_cast<std::uint32_t>(token.offset);
        if (!inBody) {
            inBody = isNeck(token);
        } else if (depth == 0 && joinsGoals(token)) {
            inGoal = false;
            closedGroup.reset();
        } else if (!inGoal && token.is("(")) {
            groups.push_back(offset);
        } else if (depth == 0 && token.is(")") && !groups.empty()) {
            closedGroup = groups.back();
            groups.pop_back();
        } else {
            if (!std::exchange(inGoal, true))
                layout.goals.push_back({offset, offset});
            layout.goals.back() = {
                std::exchange(closedGroup, std::nullopt).value_or(layout.goals.back().start),
                static_cast<std::uint32_t>(token.end)};
            depth += int{token.is("(") || token.is("[") || token.is("{")} -
                     int{token.is(")") || token.is("]") || token.is("}")};
        }
    }
    if (layout.goals.size() != goals)
        layout.goals.clear();
    return layout;
}

} // namespace konnex
