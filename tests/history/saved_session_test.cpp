#include "core/session/saved_session.h"
#include "tests/support/helpers.h"
#include "tests/support/random_sets.h"

#include <absl/strings/str_join.h>
#include <absl/strings/str_replace.h>
#include <absl/strings/str_split.h>

namespace konnex::test {
namespace {

OpenedSession reopened(const std::string& text) {
    return openSession(Source("saved.kxs", text));
}

std::string damageOf(const std::string& text) {
    try {
        reopened(text);
    } catch (const BadInput& bad) {
        return bad.what();
    }
    return "it opens";
}

/// All that a user can see at every step of every branch.
Strings everythingIn(Session& session) {
    Strings seen;
    for (std::size_t branch = 0; branch < session.history().branches().size(); ++branch) {
        session.execute(command::GoToBranch{branch});
        for (std::size_t position = 0; position < session.history().size(); ++position) {
            session.execute(command::GoTo{position});
            std::string state = absl::StrJoin(clausesOf(session), "; ") +
                                absl::StrJoin(linksOf(session), " ") +
                                absl::StrJoin(answersOf(session.verdict()), "|");
            for (const StoryLine& line : Narrator(session, 100).tell(session.history()[position]))
                state += line.text;
            seen.push_back(state + std::string(session.history()[position].strategy));
        }
    }
    return seen;
}

void wander(Session& session, std::mt19937& random) {
    const Strings commands{"auto 1",
                           "auto 3",
                           "undo",
                           "goto 0",
                           "branch 1",
                           "branch 2",
                           "set strategy top-down",
                           "set strategy bottom-up",
                           "set strategy simplest",
                           "set lemmas on",
                           "set purity off",
                           "set tautologies book",
                           "set subsumption off",
                           "set answers all",
                           "arrow 1.1 !"};
    for (int i = 0; i < 25; ++i) {
        const std::vector<ShownLink> links = snapshotOfGraph(session).links;
        session.execute(!links.empty() && below(random, 3) == 0
                            ? commandFor(links[below(random, links.size())].move())
                            : std::get<Command>(parseCommand(commands[below(random, commands.size())])));
    }
}

TEST(SavedSessions, RandomOnesComeBackWhole) {
    std::mt19937 random(11);
    for (int i = 0; i < 300 && !HasFailure(); ++i) {
        const RandomSet set = i % 2 == 0 ? randomProgram(random) : randomSet(random, i % 4 == 1, false);
        Session session(taskOf(arrowTextOf(set)));
        wander(session, random);
        const std::string text = writeSession(session);
        SCOPED_TRACE(text);
        const OpenedSession opened = reopened(text);
        EXPECT_EQ(opened.session->options(), session.options());
        EXPECT_EQ(clausesOf(*opened.session), clausesOf(session));
        EXPECT_EQ(everythingIn(*opened.session), everythingIn(session));
        EXPECT_FALSE(i % 2 == 1 && isConsistent(opened.session->verdict().status) && !isSatisfiable(set));
    }
}

/// Steps, deletions by hand, and changes of calculus, of restriction and of the deletion rules.
void wanderAmongCalculi(Session& session, std::mt19937& random, const std::function<void()>& afterEach) {
    const Strings commands = absl::StrSplit(
        "auto 1;auto 4;auto 12;undo;branch 1;set links all;set links inherited;set deletions by-hand;"
        "set deletions automatic;set restriction none;set restriction unit;set restriction input;"
        "set restriction linear;set restriction support;set restriction positive;set restriction negative;"
        "set purity on;set purity off;set subsumption on;set tautologies safe;set tautologies book;"
        "set strategy top-down;set strategy bottom-up;set strategy simplest",
        ';');
    for (int i = 0; i < 30; ++i) {
        const GraphSnapshot graph = snapshotOfGraph(session);
        const std::size_t kind = graph.links.empty() ? 0 : below(random, 6);
        if (kind < 3) {
            session.execute(std::get<Command>(parseCommand(commands[below(random, commands.size())])));
        } else if (kind == 3) {
            for (const ShownClause& clause : graph.clauses)
                session.execute(command::Remove{clause.id});
        } else {
            const Move move = graph.links[below(random, graph.links.size())].move();
            if (kind == 4 || session.execute(commandFor(Move::unlink(move.link()))))
                session.execute(commandFor(move));
        }
        afterEach();
    }
}

TEST(SavedSessions, RandomWalksAmongCalculiAreNeverWrongAndComeBackWhole) {
    std::mt19937 random(28);
    std::array<int, 2> verdicts{};
    for (int i = 0; i < 400 && !HasFailure(); ++i) {
        const RandomSet set = minimised(randomSet(random, i % 3 == 0, i % 4 == 0));
        const bool hasAModel = isSatisfiable(set);
        Session session(taskOf(arrowTextOf(set)));
        wanderAmongCalculi(session, random, [&] {
            const Status status = session.verdict().status;
            if (isConsistent(status) || status == Status::Unsatisfiable) {
                EXPECT_EQ(isConsistent(status), hasAModel) << writeSession(session);
                ++verdicts.at(hasAModel ? 1 : 0);
            }
        });
        const std::string text = writeSession(session);
        SCOPED_TRACE(text);
        const OpenedSession opened = reopened(text);
        EXPECT_EQ(opened.session->options(), session.options());
        EXPECT_EQ(opened.session->verdict().status, session.verdict().status);
        EXPECT_EQ(everythingIn(*opened.session), everythingIn(session));
    }
    EXPECT_THAT(verdicts, testing::Each(testing::Gt(200)));
}

TEST(SavedSessions, KeepTheirVerdictsAndGoOn) {
    for (const char* options :
         {"--strategy top-down", "--strategy top-down --lemmas on", "--strategy bottom-up"}) {
        Session session(
            taskOf("P(x,z) <- P(x,y), E(y,z)\nP(x,y) <- E(x,y)\nE(A,B)\nE(B,A)\n<- P(A,u), u < 0\n",
                   std::string(options) + " --answers all --max-steps 60"));
        run(session, "auto 3");
        const OpenedSession half = reopened(writeSession(session));
        run(session, "auto");
        run(*half.session, "auto");
        EXPECT_EQ(half.session->verdict().sentence, session.verdict().sentence);
        if (isConsistent(session.verdict().status)) {
            EXPECT_EQ(reopened(writeSession(session)).session->verdict().status, Status::Satisfiable);
        }
    }
}

TEST(SavedSessions, KeepAVerdictThatTookNoStep) {
    Session session(taskOf("P(A)\nQ(F(x)) <- P(x)\nP(x) <- Q(x)\n<- R"));
    run(session, "set strategy top-down; auto");
    ASSERT_EQ(session.position(), 0);
    const OpenedSession opened = reopened(writeSession(session));
    EXPECT_EQ(opened.session->verdict().status, Status::Satisfiable);
    run(*opened.session, "set strategy bottom-up; auto 1");
    EXPECT_EQ(opened.session->position(), 1);
}

TEST(SavedSessions, SayOfAPlayedProofWhatTheySaidBefore) {
    Session session(taskOf("P(A)\nP(B)\nP(C), P(D) <-\nQ(x) <- P(x)\n<- Q(u)"));
    run(session, "solve");
    const OpenedSession opened = reopened(writeSession(session));
    run(session, "set answers all");
    run(*opened.session, "set answers all");
    EXPECT_THAT(session.verdict().sentence, HasSubstr("There may be more answers"));
    EXPECT_EQ(opened.session->verdict().sentence, session.verdict().sentence);
}

TEST(SavedSessions, OpenIfAnotherReleaseHasReadTheTextDifferently) {
    Session session(taskOf("P(anb)\n<- P(anb)"));
    run(session, "auto");
    const OpenedSession opened =
        reopened(absl::StrReplaceAll(writeSession(session), {{R"("release": ")", R"("release": "before )"},
                                                             {R"(P(anb)\n)", R"(P('a\\nb')\n)"}}));
    EXPECT_EQ(opened.session->position(), 1);
    EXPECT_EQ(opened.session->verdict().status, Status::GaveUp);
}

TEST(SavedSessions, OpenIfAnotherReleaseHasReadWhatIsNowRefused) {
    for (const auto& [name, text, was, is] : std::initializer_list<std::array<std::string, 4>>{
             {"a.in", "set(auto).\nlist(sos).\np(a).\n-p(x) | q(x).\n-q(a).\nend_of_list.\n", "set(auto)",
              "set(geometric_rule)"},
             {"a.p", "cnf(a, axiom, p(1) | r).\ncnf(b, axiom, ~p(X)).\ncnf(c, axiom, ~r).\n", "cnf(a,",
              "tff(a,"}}) {
        Session session(taskOf(text, "", name));
        run(session, "auto 1");
        const std::string old = absl::StrReplaceAll(
            writeSession(session), {{was, is}, {R"("release": ")", R"("release": "before )"}});
        const OpenedSession opened = openSession(Source("a.kxs", old));
        EXPECT_EQ(clausesOf(*opened.session), clausesOf(session));
        EXPECT_THAT(writeSession(*opened.session), HasSubstr(is));
    }
}

TEST(SavedSessions, HoldTheirIncludesPlacesAndDraft) {
    Scratch scratch;
    scratch.write("Axioms/a.ax", "cnf(a,axiom,p(a)).");
    Session session(load(Source::fromFile(
        scratch.write("main.p", "include('Axioms/a.ax').\ncnf(g,negated_conjecture,~p(X))."))));
    run(session, "auto; break p");
    const std::string text =
        writeSession(session, {{{keyOf(*session.clause(ClauseId{3})), 10, -20, true}}, "a draft"});
    std::filesystem::remove_all(scratch.path("Axioms"));
    const OpenedSession opened = reopened(text);
    EXPECT_THAT(answersOf(opened.session->verdict()), ElementsAre("X = a"));
    EXPECT_EQ(opened.desktop.draft, "a draft");
    ASSERT_EQ(opened.desktop.spots.size(), 1);
    EXPECT_EQ(opened.desktop.spots[0].key, keyOf(*opened.session->clause(ClauseId{3})));
    EXPECT_EQ(writeSession(*opened.session, opened.desktop), text);
    EXPECT_THAT(shell("konnex prove " + scratch.write("other.name", text)).out, HasSubstr("X = a"));
}

TEST(SavedSessions, ShowTheRecordedDeletionsButNeverAFalseVerdict) {
    Session session(taskOf(happy));
    run(session, "resolve 1.1 2.2");
    const std::string text = writeSession(session);
    const OpenedSession fewer =
        reopened(absl::StrReplaceAll(text, {{R"(,"pure 1 1.1")", ""}, {R"("pure 1 1.1",)", ""}}));
    EXPECT_THAT(clausesOf(*fewer.session), testing::Contains("1: Playing(Bob), Working(Bob) <-"));
    const OpenedSession forged = reopened(
        absl::StrReplaceAll(text, {{R"("effects":[)", R"("exhausted":true,"effects":["pure 5 5.1",)"}}));
    EXPECT_EQ(forged.session->graph().find(ClauseId{5}), nullptr);
    forged.session->execute(command::Auto{100});
    EXPECT_EQ(forged.session->verdict().status, Status::GaveUp);
}

TEST(SavedSessions, ADamagedOrNewerFileIsRefusedWithItsCause) {
    Session session(taskOf(happy));
    run(session, "resolve 1.1 2.2; auto; goto 1; resolve 3.3 4.1");
    const std::string text = writeSession(session);
    EXPECT_THAT(damageOf(text.substr(0, text.size() / 2)), HasSubstr("it ends too soon"));
    EXPECT_THAT(damageOf("[1]"), HasSubstr("not a Konnex session"));
    for (const auto& [from, to, cause] : std::vector<std::array<std::string, 3>>{
             {"\"version\": 5", "\"version\": 6", "format version 6, and this Konnex reads up to version 5"},
             {"resolve 2.2 1.1", "resolve 2.9 1.1", "in branch 1, step 1, 'resolve 2.9 1.1' is no move"},
             {"pure 1 1.1", "pure 9 1.1", "cannot happen"},
             {"\"hints\"", "\"hits\"", "key 'hints' not found"},
             {"\\nEmploys(John", "\\nEmploys(Joan", "does not give the clauses"}})
        EXPECT_THAT(damageOf(absl::StrReplaceAll(text, {{from, to}})), HasSubstr(cause));
    Session evaluating(taskOf("<- 1 < 2"));
    run(evaluating, "evaluate 1.1");
    EXPECT_THAT(
        damageOf(absl::StrReplaceAll(writeSession(evaluating), {{"\"evaluated 1 1.1\"", "\"ordered\""}})),
        HasSubstr("cannot make the graph an ordered one"));
    std::mt19937 random(3);
    for (int i = 0; i < 1500; ++i) {
        std::string changed = text;
        const std::size_t at = text.find_first_of("0123456789", below(random, text.size()));
        changed[at == std::string::npos ? below(random, text.size()) : at] =
            "0123456789-x"[below(random, 12)];
        if (damageOf(changed) == "it opens") {
            const OpenedSession opened = reopened(changed);
            EXPECT_THAT(everythingIn(*opened.session), Not(IsEmpty()));
            EXPECT_FALSE(isConsistent(opened.session->verdict().status));
        }
    }
}

// These files are kept for good, and are never written again.
TEST(SavedSessions, Version1FilesOpen) {
    const OpenedSession happy =
        openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-1/happy.kxs"));
    EXPECT_THAT(answersOf(happy.session->verdict()), ElementsAre("u = Bob or u = John"));
    EXPECT_EQ(happy.session->history().branches().size(), 3);
    EXPECT_EQ(happy.desktop.spots.size(), 1);
    const OpenedSession formulas =
        openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-1/formulas.kxs"));
    EXPECT_EQ(formulas.session->verdict().status, Status::Theorem);
    const OpenedSession lemmas =
        openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-1/lemmas.kxs"));
    EXPECT_THAT(answersOf(lemmas.session->verdict()), UnorderedElementsAre("u = 2", "u = 3"));
    EXPECT_TRUE(lemmas.session->verdict().exhausted);
}

TEST(SavedSessions, Version2FilesOpen) {
    const OpenedSession happy =
        openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-2/happy.kxs"));
    EXPECT_THAT(answersOf(happy.session->verdict()), ElementsAre("u = Bob or u = John"));
    EXPECT_EQ(happy.session->history().branches().front().name, "first try");
    EXPECT_EQ(happy.session->options().display, Display::Signed);
    const OpenedSession run =
        openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-2/prolog-run.kxs"));
    EXPECT_NE(run.session->run(), nullptr);
    EXPECT_EQ(run.session->position(), 5);
}

TEST(SavedSessions, Version3FilesOpen) {
    const OpenedSession happy =
        openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-3/happy.kxs"));
    EXPECT_THAT(answersOf(happy.session->verdict()), ElementsAre("u = Bob or u = John"));
    EXPECT_EQ(happy.session->history().branches().size(), 2);
    EXPECT_EQ(happy.session->options().substitutions, SubstitutionStyle::Slash);
    const OpenedSession equality =
        openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-3/axioms-of-equality.kxs"));
    EXPECT_EQ(equality.session->verdict().status, Status::Unsatisfiable);
    EXPECT_FALSE(equality.session->graph().isOrdered());
}

TEST(SavedSessions, Version4FilesOpen) {
    const auto opened = [](const std::string& name) {
        return openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-4/" + name + ".kxs"))
            .session;
    };
    EXPECT_GT(opened("by-hand")->history().handSteps(), 0);
    EXPECT_TRUE(opened("countermodel")->worksheet().isSolved);
    EXPECT_TRUE(opened("rounds")->run()->trace().isOfRounds);
}

TEST(SavedSessions, AWithdrawnRuleIsShownButGivesNoVerdict) {
    for (const std::string name : {"skolem-not", "goal-in-not", "closed-plus", "prolog-diff"}) {
        const OpenedSession opened =
            openSession(Source::fromFile(KONNEX_SOURCE_DIR "/tests/history/version-1/" + name + ".kxs"));
        EXPECT_GT(opened.session->position(), 0) << name;
        EXPECT_EQ(opened.session->verdict().status, Status::GaveUp) << name;
        EXPECT_THAT(opened.session->verdict().sentence, HasSubstr("withdrawn as unsound")) << name;
        EXPECT_EQ(openSession(Source("again.kxs", writeSession(*opened.session))).session->position(),
                  opened.session->position());
    }
}

TEST(SavedSessions, AFailedSaveLeavesTheOldFile) {
    Scratch scratch;
    const std::string file = scratch.write("old.kxs", "old");
    const Finished limited =
        shell("trap '' XFSZ; (ulimit -f 1; konnex step " +
                  scratch.write("a.kx", happy + "% " + repeated("long ", 400)) + ") | grep Refused",
              "save " + file);
    EXPECT_THAT(limited.out, HasSubstr("cannot write the file: File too large"));
    EXPECT_EQ(textOfFile(file), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(scratch.path()), {}), 2);
}

} // namespace

} // namespace konnex::test
