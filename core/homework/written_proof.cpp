#include "core/homework/written_proof.h"

#include "core/homework/model_in_words.h"
#include "core/homework/own_work.h"
#include "core/proof/tidying.h"
#include "core/prover/smallest_model.h"
#include "core/prover/writing/proof_writer.h"
#include "core/prover/writing/step_reasons.h"
#include "core/session/sheet.h"
#include "core/syntax/clause_writer.h"

#include <absl/cleanup/cleanup.h>
#include <absl/strings/ascii.h>
#include <absl/strings/str_join.h>
#include <fmt/format.h>

namespace konnex {
namespace {

using Part = Paper::Block::Kind;
constexpr std::size_t longestWrittenTerm = 2000;

void addConversions(const Task& task, Paper& paper) {
    if (task.conversions.empty())
        return;
    paper.blocks.push_back({Part::Heading, "Clausal form"});
    for (const Conversion& conversion : task.conversions) {
        Paper::Block table{Part::Table, {}};
        for (const ConversionStep& step : conversion)
            for (const std::string& line : step.result)
                table.rows.push_back({&line == step.result.data() ? step.rule : "", line});
        paper.blocks.push_back(std::move(table));
    }
}

void addWorksheet(Session& session, Paper& paper) {
    const Exercise::Kind kind = session.task().exercise.kind;
    const bool converts =
        kind == Exercise::Kind::Clauses || kind == Exercise::Kind::Prenex || kind == Exercise::Kind::Skolem;
    const bool hasOneAnswer = kind == Exercise::Kind::Unify || kind == Exercise::Kind::Translate;
    if (kind == Exercise::Kind::Translate && !session.task().notes.empty())
        paper.blocks.push_back({Part::Paragraph, absl::StrJoin(session.task().notes, " ")});
    if (kind == Exercise::Kind::Translate && !session.task().sheet.isSet())
        paper.blocks.push_back({Part::Paragraph, session.worksheet().task});
    if (kind == Exercise::Kind::Clauses || kind == Exercise::Kind::Countermodel)
        paper.blocks.push_back({Part::Heading, converts ? "Clausal form" : "Model"});
    for (const std::string& line : session.worksheet().lines) {
        const bool isAStep = line.starts_with(' ');
        const std::string text(absl::StripLeadingAsciiWhitespace(line));
        if (converts && !isAStep)
            paper.blocks.push_back({Part::Table, {}, {{"Sentence", text}}});
        else if (converts)
            paper.blocks.back().rows.push_back(
                {fmt::format("Step {}", paper.blocks.back().rows.size()), text});
        else if (text != session.task().exercise.sentence)
            paper.blocks.push_back({Part::Paragraph, (isAStep && hasOneAnswer ? "Answer: " : "") + text});
    }
    paper.blocks.push_back({Part::Paragraph, reportOnExercise(session).value().standing});
}

void addSentences(const Task& task, Paper& paper) {
    const std::vector<HowRead::Line>& sentences = task.reading.sentences;
    const bool hasLabels =
        std::ranges::any_of(sentences, [](const HowRead::Line& own) { return !own.label.empty(); });
    Paper::Block table{Part::Table, {}, {{hasLabels ? "Label" : "Line", "Sentence"}}};
    for (const HowRead::Line& sentence : sentences) {
        const std::string line =
            sentence.line == 0 ? "" : (hasLabels ? "line " : "") + std::to_string(sentence.line);
        table.rows.push_back({sentence.label.empty() ? line : sentence.label, sentence.text});
    }
    if (table.rows.size() > 1)
        paper.blocks.insert(paper.blocks.end(), {{Part::Heading, "The problem"}, std::move(table)});
}

/// A short problem is listed whole, as on a sheet, so that its clauses keep their numbers.
std::vector<ClausePtr> linesOfProof(Session& session) {
    constexpr std::size_t longestListedWhole = 20;
    const Problem& problem = session.problem();
    std::vector<ClausePtr> lines = tidyDerivationOf(session.terms(), problem.clauses,
                                                    session.history()[session.position()].answer->refutation);
    if (std::ranges::count(problem.clauses, false, &InputClause::isBuiltIn) <=
        std::ptrdiff_t{longestListedWhole})
        for (const InputClause& input : problem.clauses)
            if (!input.isBuiltIn && std::ranges::count(lines, input.clause->id, &Clause::id) == 0)
                lines.push_back(input.clause);
    std::ranges::sort(lines, {}, &Clause::id);
    return lines;
}

/// Gives each clause its number in `numbers`.
Paper::Block tableOfLines(Session& session, std::span<const ClausePtr> lines,
                          absl::flat_hash_map<ClauseId, std::uint32_t>& numbers) {
    const TermWriter writer = session.writer(longestWrittenTerm);
    const auto lineOf = [&](ClauseId id) { return numbers[id]; };
    Paper::Block table{Part::Table, {}, {{"", "Clause", "From", "Unifier"}}};
    // A student knows the clauses by the numbers that they had on the screen.
    const bool keepsNumbers = session.task().notation.audience == Audience::Window;
    for (const ClausePtr& clause : lines) {
        numbers[clause->id] =
            keepsNumbers ? numberOf(clause->id) : static_cast<std::uint32_t>(table.rows.size());
        StepReason reason = clause->from.rule == Rule::Input
                                ? StepReason{justificationOf(session.problem(), *clause), {}}
                                : reasonFor(session.terms(), writer, session.problem(), *clause, lineOf);
        table.rows.push_back({fmt::format("{}.", lineOf(clause->id)), writeClause(writer, *clause, "←"),
                              std::move(reason.rule), std::move(reason.unifier)});
    }
    if (std::ranges::count(table.rows, "", [](const std::vector<std::string>& row) { return row.back(); }) +
            1 ==
        std::ssize(table.rows))
        for (std::vector<std::string>& row : table.rows)
            row.pop_back();
    return table;
}

/// Every step that stands, whatever has come of it.
void addAttempt(Session& session, WrittenProof& proof) {
    constexpr std::size_t mostSteps = 300;
    std::vector<ClausePtr> lines;
    for (const InputClause& input : session.problem().clauses)
        lines.push_back(input.clause);
    for (std::size_t position = 1; position <= std::min(session.position(), mostSteps); ++position)
        if (const ClausePtr& result = session.history()[position].result)
            lines.push_back(result);
    absl::flat_hash_map<ClauseId, std::uint32_t> numbers;
    const bool growsATree = session.task().exercise.kind == Exercise::Kind::Tree;
    const ExerciseReport report = reportOnExercise(session).value();
    proof.isComplete = report.solved;
    if (growsATree && session.position() > 0)
        proof.tree = snapshotOfSpace(session, {});
    proof.paper.blocks.insert(proof.paper.blocks.end(),
                              {{Part::Heading, growsATree ? "The goals of the tree" : "The steps so far"},
                               tableOfLines(session, lines, numbers),
                               {Part::Paragraph, report.standing}});
}

void addRefutation(Session& session, WrittenProof& proof) {
    absl::flat_hash_map<ClauseId, std::uint32_t> numbers;
    const std::vector<ClausePtr> lines = linesOfProof(session);
    Paper::Block table = tableOfLines(session, lines, numbers);
    const auto automatic =
        static_cast<std::size_t>(std::ranges::count_if(lines, [&](const ClausePtr& clause) {
            return clause->from.rule != Rule::Input && !session.stepOf(clause->id).isByHand();
        }));
    const Verdict verdict = session.verdict();
    std::vector<Paper::Block>& blocks = proof.paper.blocks;
    blocks.insert(blocks.end(),
                  {{Part::Heading, "Refutation"}, std::move(table), {Part::Paragraph, verdict.sentence}});
    for (const WrittenAnswer& answer : verdict.answers)
        blocks.push_back({Part::Paragraph, "Answer: " + textOf(answer)});
    for (const std::string& witness : verdict.witnesses)
        blocks.push_back({Part::Paragraph, witness});
    if (automatic > 0)
        blocks.push_back({Part::Paragraph,
                          fmt::format("Konnex chose {} of this refutation.", counted(automatic, "step"))});
    SpaceExtent extent;
    extent.kind = SpaceKind::Proof;
    extent.asResolution = true;
    proof.tree = snapshotOfSpace(session, extent);
    for (SpaceNode& node : proof.tree.nodes) {
        node.fresh = false;
        node.clause = numbers.contains(node.clause) ? ClauseId{numbers[node.clause]} : node.clause;
    }
}

void addModel(Session& session, const Verdict& verdict, Paper& paper, const std::atomic<bool>* stop) {
    Limits limits;
    limits.seconds = 5;
    Budget budget(limits, stop);
    const bool hasConjecture = session.problem().question->hasConjecture || session.problem().hasGoal();
    const bool hasPrimitives = std::ranges::any_of(session.problem().clauses, [](const InputClause& input) {
        return std::ranges::any_of(input.clause->literals, &Literal::primitive);
    });
    std::optional<WrittenModel> model =
        hasPrimitives || session.task().impurity
            ? std::nullopt
            : smallestModelOf(session.problem(), session.task().notation, budget);
    paper.blocks.push_back({Part::Heading, hasConjecture ? "Countermodel" : "Model"});
    paper.blocks.push_back({Part::Paragraph, verdict.sentence});
    if (!model && !verdict.model)
        return paper.blocks.push_back({Part::Paragraph, "No small model was found to show for it."});
    paper.blocks.push_back(
        {Part::Paragraph, hasConjecture
                              ? "In this interpretation the premises are true, and the conclusion is false."
                              : "In this interpretation all the sentences are true."});
    describeModel(model ? *model : *verdict.model, paper);
}

/// A run of Prolog or of the operators keeps no derivation, so what there is to hand in is what it found.
/// The atoms round by round, and the firings that the answers rest on.
void addRounds(const Trace& trace, std::size_t position, Paper& paper) {
    constexpr std::size_t mostWritten = 400;
    Paper::Block rounds{Part::Table, {}, {{"Round", "New atom"}}};
    Paper::Block proofs{Part::Table, {}, {{"Step", "Firing"}}};
    for (const Trace::Fact& fact : trace.facts)
        if (fact.born <= position)
            rounds.rows.push_back(
                {std::to_string(fact.round), (fact.isMagic ? "asks for " : "") + fact.text});
    const std::vector<bool> useful = trace.usefulFiringsUpTo(position);
    for (std::size_t step = 1; step <= position; ++step)
        if (const Trace::Step& own = trace.steps[step]; useful[step])
            proofs.rows.push_back({std::to_string(step),
                                   own.heading + "." + (own.lines.empty() ? "" : " " + own.lines.front())});
    for (auto [heading, table] :
         {std::pair("The rounds", std::move(rounds)), {"What the answers rest on", std::move(proofs)}}) {
        if (const std::size_t all = table.rows.size(); all > mostWritten) {
            table.rows.resize(mostWritten);
            table.rows.push_back({"", "and " + grouped(all - mostWritten) + " more"});
        }
        if (table.rows.size() > 1)
            paper.blocks.insert(paper.blocks.end(), {{Part::Heading, heading}, std::move(table)});
    }
}

void addRun(const Session& session, const Verdict& verdict, Paper& paper) {
    constexpr std::size_t mostLines = 400;
    const Source& source = session.task().origin->source;
    Paper::Block listing{Part::Table, {}, {{"Line", "Text"}}};
    for (std::uint32_t line = 1; line <= std::min(source.lineCount(), mostLines); ++line)
        if (const std::string text =
                std::string(absl::StripTrailingAsciiWhitespace(std::string(source.line(line))));
            !text.empty())
            listing.rows.push_back({std::to_string(line), text});
    if (source.lineCount() > mostLines)
        listing.rows.push_back({"", "and " + counted(source.lineCount() - mostLines, "more line")});
    paper.blocks.insert(paper.blocks.end(), {{Part::Heading, "The program"}, std::move(listing)});
    if (session.run()->trace().isOfRounds)
        addRounds(session.run()->trace(), session.position(), paper);
    paper.blocks.push_back({Part::Heading, "Result"});
    for (const Setting& setting : session.task().origin->settings)
        if (setting.name == "goal")
            paper.blocks.push_back({Part::Paragraph, "Query: " + setting.value});
    paper.blocks.push_back({Part::Paragraph, verdict.sentence});
    for (const WrittenAnswer& answer : verdict.answers)
        paper.blocks.push_back({Part::Paragraph, "Answer: " + textOf(answer)});
    if (!verdict.answers.empty() && !verdict.exhausted)
        paper.blocks.push_back({Part::Paragraph, "The run has not ended, so there may be more answers."});
}

void addDoubts(Session& session, Paper& paper) {
    if (!session.doubts().empty())
        paper.blocks.push_back({Part::Heading, "The problem can be read in another way"});
    for (const Doubt& doubt : session.doubts())
        paper.blocks.push_back({Part::Paragraph, doubt.sentence() + " " + doubt.warning.mend});
}

void addOtherAnswers(const Verdict& all, const Verdict& proved, Paper& paper) {
    for (const WrittenAnswer& answer : all.answers)
        if (std::ranges::count(proved.answers, answer) == 0)
            paper.blocks.push_back(
                {Part::Paragraph, "Another answer, with a proof of its own: " + textOf(answer)});
}

} // namespace

WrittenProof writtenProofOf(Session& session, const std::atomic<bool>* stop) {
    const absl::Cleanup goBack = [&session,
                                  standing = Milestone{session.history().branch(), session.position()}] {
        goTo(session, standing);
    };
    const std::string& title = titleOf(session.task());
    WrittenProof proof{{title == "untitled" || title == "stdin" ? "Solution" : title, {}}, {}, true};
    const Exercise& exercise = session.task().exercise;
    // The other kinds list their own problem, and a translation's would be its answer.
    if (!hidesItsClauses(session) || exercise.kind == Exercise::Kind::Clauses)
        addSentences(session.task(), proof.paper);
    if (exercise.isInWriting()) {
        addWorksheet(session, proof.paper);
        proof.isComplete = progressOf(session) == PartProgress::Done;
        return proof;
    }
    if (exercise.isSet && (exercise.kind == Exercise::Kind::Tree || refutationsIn(session).empty())) {
        if (exercise.kind != Exercise::Kind::Tree || !goToFullestTree(session))
            goToLongestAttempt(session);
        addAttempt(session, proof);
        return proof;
    }
    constexpr std::size_t mostAnswers = 200;
    if (const Verdict standing = session.verdict(mostAnswers); goToOwnProof(session)) {
        addConversions(session.task(), proof.paper);
        addRefutation(session, proof);
        addOtherAnswers(standing, session.verdict(), proof.paper);
    } else if (session.run() != nullptr && session.task().origin &&
               (isRefuted(standing.status) || isConsistent(standing.status))) {
        addRun(session, standing, proof.paper);
        // Whoever has asked the prover for a proof has not got one.
        proof.isComplete = isConsistent(standing.status) || session.run()->trace().isOfRounds ||
                           session.task().notation.audience == Audience::Window;
    } else if (isConsistent(standing.status)) {
        addModel(session, standing, proof.paper, stop);
    } else {
        proof.isComplete = false;
        proof.paper.blocks.push_back(
            {Part::Paragraph, standing.status == Status::Open
                                  ? "There is no proof yet: no branch has reached the empty clause."
                                  : "There is no proof. " + standing.sentence});
    }
    addDoubts(session, proof.paper);
    return proof;
}

WrittenProof writtenWorkOf(Session& session, const std::atomic<bool>* stop) {
    const PlaceInSheet& sheet = session.task().sheet;
    const bool isASheet = sheet.isSet() && session.task().exercise.isSet;
    WrittenProof all =
        isASheet ? WrittenProof{{sheet.title.empty() ? session.task().name : sheet.title, {}}, {}, true}
                 : writtenProofOf(session, stop);
    std::vector<Paper::Block>& blocks = all.paper.blocks;
    if (!session.sheetWork().student.empty())
        blocks.insert(blocks.begin(), {Part::Paragraph, "Name: " + session.sheetWork().student});
    for (const std::string& part : isASheet ? sheet.parts : std::vector<std::string>()) {
        const std::unique_ptr<Session> other = turnToPart(session, {}, part, stop).session;
        other->writeFor(session.task().notation.audience);
        WrittenProof own = writtenProofOf(*other, stop);
        const std::string& title = other->task().title;
        blocks.push_back({Part::Heading, "Part " + part + (title == sheet.title ? "" : ": " + title)});
        blocks.push_back({Part::Paragraph, reportOnExercise(*other).value().task});
        std::ranges::copy_if(own.paper.blocks, std::back_inserter(blocks),
                             [](const Paper::Block& block) { return block.kind != Part::Heading; });
        if (!own.tree.nodes.empty())
            all.treesOfParts.emplace_back(blocks.size(), std::move(own.tree));
        all.isComplete = all.isComplete && own.isComplete;
    }
    return all;
}

void setExerciseAside(RecordedSearch& search) {
    search.setExercise({});
    search.worksheet() = {};
}

void searchForAProof(Session& session) {
    setExerciseAside(session);
    session.writeFor(Audience::Terminal);
    session.execute(command::Auto{command::Auto::untilTheEnd});
    if (session.run() == nullptr || session.run()->trace().isOfRounds || session.task().impurity ||
        !isRefuted(session.verdict(0).status))
        return;
    for (const Command& command :
         {Command(command::GoTo{0}), Command(command::SetOption{"strategy", "top-down"}),
          Command(command::Auto{command::Auto::untilTheEnd})})
        session.execute(command);
}

} // namespace konnex
