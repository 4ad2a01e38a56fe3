#include "core/syntax/clause_writer.h"
#include "core/teaching/solutions/stages.h"
#include "core/teaching/typed_answers.h"
#include "core/teaching/worksheets/kinds.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <fmt/format.h>

namespace konnex {
namespace {

/// The clauses or atoms of a line. Commas part them, but not inside a clause that has braces or an arrow.
std::vector<std::string> membersIn(const std::string& typed, bool areAtoms) {
    std::string line = absl::StrReplaceAll(typed, {{"\\{", "{"}, {"\\}", "}"}, {":-", "<-"}});
    if (const std::vector<std::string> named = splitOutsideBrackets(line, {"="});
        named.size() == 2 && named[1].starts_with('{'))
        line = named[1];
    const auto has = [](const std::string& text, std::initializer_list<std::string_view> signs) {
        return std::ranges::any_of(signs,
                                   [&](std::string_view own) { return text.find(own) != std::string::npos; });
    };
    if (const std::optional<std::string> inside = insideOf(line, '{', '}');
        inside && (areAtoms || has(*inside, {"{", "∨", "|", " v ", "□", "[]", ";"})))
        line = *inside;
    std::vector<std::string> members;
    for (const std::string& part : splitOutsideBrackets(line, {";", ". "}))
        for (std::string& own :
             !areAtoms && has(part, {"<-", "←"}) ? std::vector{part} : splitOutsideBrackets(part, {","}))
            if (!own.empty())
                members.push_back(own.ends_with('.') ? own.substr(0, own.size() - 1) : std::move(own));
    return members;
}

/// The stages of an exercise, and which of their members the entries have named.
struct StagedWork {
    explicit StagedWork(RecordedSearch& search)
        : areAtoms(search.task().exercise.kind == Exercise::Kind::Rounds), reader(search),
          stages(areAtoms ? roundsOfLeastModel(search, reader) : levelsOfResolution(search, reader)) {
        for (const Stages::Member& member : stages.members)
            isFound.push_back(member.stage == 0);
        for (const std::string& entry : search.worksheet().entries)
            for (const std::string& text : membersIn(entry, areAtoms))
                isFound[indexOf(text).value()] = true;
    }

    std::optional<std::size_t> indexOf(const std::string& text) {
        plain::Atoms atoms;
        for (const plain::Atom& atom : reader.readClause(text))
            if (std::ranges::none_of(atoms, [&](const plain::Atom& own) {
                    return own.part == atom.part && own.term == atom.term;
                }))
                atoms.push_back(atom);
        return stages.find(reader.terms(), atoms);
    }

    /// Those of the first stage that is not complete.
    [[nodiscard]] std::vector<const Stages::Member*> missing() const {
        std::map<std::size_t, std::vector<const Stages::Member*>> byStage;
        for (std::size_t i = 0; i < isFound.size(); ++i)
            if (!isFound[i] && stages.members[i].dueAt)
                byStage[*stages.members[i].dueAt].push_back(&stages.members[i]);
        return byStage.empty() ? std::vector<const Stages::Member*>() : byStage.begin()->second;
    }

    [[nodiscard]] std::string nameOf(std::size_t stage) const {
        return fmt::format("{} {}", areAtoms ? "round" : "level", stage);
    }

    bool areAtoms;
    TypedReader reader;
    Stages stages;
    std::vector<bool> isFound;
};

void listStages(const RecordedSearch& search, const StagedWork& work, Worksheet& sheet) {
    std::map<std::size_t, std::vector<std::string>> texts;
    for (std::size_t i = 0; i < work.isFound.size(); ++i)
        if (work.isFound[i])
            texts[work.stages.members[i].stage].push_back(work.stages.members[i].text);
    if (work.areAtoms) {
        sheet.lines.emplace_back("The rules");
        for (const InputClause& input : search.problem().clauses)
            if (input.clause->kind() == ClauseKind::Rule && !input.isBuiltIn)
                sheet.lines.push_back("    " + writeClause(search.writer(), *input.clause, "←"));
    }
    for (const auto& [stage, own] : texts) {
        sheet.lines.push_back((stage == 0 ? "Given, as " : "New in ") + work.nameOf(stage));
        sheet.lines.push_back("    " + absl::StrJoin(own, work.areAtoms ? ",  " : ";   "));
    }
}

void poseStages(RecordedSearch& search) {
    Worksheet& sheet = search.worksheet();
    const StagedWork work(search);
    const std::optional<std::uint64_t> depth = search.task().exercise.depth;
    const std::string end = depth ? ", up to " + work.nameOf(*depth) : "";
    sheet.task = work.areAtoms ? "Build the least model round by round" + end + "."
                               : "Write all resolvents and factors level by level" + end +
                                     ". Tautologies may be left out.";
    sheet.example = work.areAtoms ? "As in: Path(a,b), Path(b,c)"
                    : search.task().notation.isClassical()
                        ? "As in: P | ~Q; R. Just [] for the empty clause"
                        : "As in: P <- Q, R; S <-. Just <- for the empty clause";
    sheet.noun = work.areAtoms ? "atom" : "clause";
    sheet.wanted = 0;
    for (std::size_t i = 0; i < work.isFound.size(); ++i) {
        const bool counts = work.stages.members[i].stage > 0 && work.stages.members[i].dueAt;
        sheet.wanted += counts ? 1 : 0;
        sheet.found += counts && work.isFound[i] ? 1 : 0;
    }
    listStages(search, work, sheet);
    const std::vector<const Stages::Member*> missing = work.missing();
    sheet.hidesTheGraph = true;
    sheet.isSolved = missing.empty() && work.stages.obstacle.empty();
    if (missing.empty())
        return;
    const std::size_t stage = missing.front()->dueAt.value();
    const bool isBegun = std::ranges::count(sheet.lines, "New in " + work.nameOf(stage)) > 0;
    sheet.question =
        fmt::format(isBegun ? fmt::runtime("There is more in {1}. Write the other {0}s that are new in it.")
                            : fmt::runtime("Write the {0}s that are new in {1}."),
                    sheet.noun, work.nameOf(stage));
    sheet.hints = {fmt::format("{} of {} still missing.", counted(missing.size(), sheet.noun),
                               work.nameOf(stage) + (missing.size() == 1 ? " is" : " are")),
                   missing.front()->hint, "One is " + missing.front()->text};
}

std::optional<AnswerFault> faultInStage(RecordedSearch& search, const std::string& line,
                                        const std::atomic<bool>* /*stop*/) {
    StagedWork work(search);
    const std::size_t stage = work.missing().front()->dueAt.value();
    if (line == "none")
        return AnswerFault{"there is more to be found in " + work.nameOf(stage)};
    bool hasNews = false;
    for (const std::string& text : membersIn(line, work.areAtoms)) {
        const std::optional<std::size_t> index = work.indexOf(text);
        if (!index)
            return AnswerFault{work.areAtoms ? fmt::format("no rule gives {} from the atoms so far", text)
                                             : fmt::format("{} is no resolvent of two clauses so far. A step "
                                                           "removes just one pair of literals, by their most "
                                                           "general unifier",
                                                           text)};
        if (work.stages.members[*index].stage > stage)
            return AnswerFault{fmt::format("{} comes later, since {} may use only what was there after {}",
                                           text, work.nameOf(stage), work.nameOf(stage - 1))};
        hasNews = hasNews || !work.isFound[*index];
    }
    return hasNews ? std::nullopt : std::optional(AnswerFault{"that line has nothing new", false});
}

std::optional<std::string> whyNoStages(RecordedSearch& search) {
    const Stages stages = StagedWork(search).stages;
    if (!stages.obstacle.empty())
        return stages.obstacle;
    const auto isAskedFor = [](const Stages::Member& own) { return own.stage > 0 && own.dueAt; };
    return std::ranges::any_of(stages.members, isAskedFor) ? std::nullopt
                                                           : std::optional("nothing new can be derived");
}

} // namespace

WorksheetKind stagedWorksheet() {
    return {poseStages, faultInStage, whyNoStages};
}

} // namespace konnex
