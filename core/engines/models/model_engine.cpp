#include "core/engines/models/model_engine.h"

#include "core/models/model_finder.h"
#include "core/superposition/preparing/unused_definitions.h"

namespace konnex {
namespace {

Deferral deferralIn(const Problem& problem) {
    std::vector<ClausePtr> used;
    for (const InputClause& input : problem.clauses)
        if (!input.isBuiltIn)
            used.push_back(input.clause);
    Deferral deferral{{}, dropUnusedDefinitions(problem, used)};
    if (deferral.symbols.empty())
        return {};
    for (const InputClause& input : problem.clauses)
        deferral.clauses.insert(input.clause->id);
    for (const ClausePtr& clause : used)
        deferral.clauses.erase(clause->id);
    // What the clausal form has brought in may have to change with the predicates that are defined.
    for (auto fresh = static_cast<std::uint32_t>(problem.question->formulas.front()->firstFresh);
         fresh < problem.terms.symbols().size(); ++fresh)
        deferral.symbols.insert(Symbol{fresh});
    return deferral;
}

class ModelEngine : public Engine {
public:
    explicit ModelEngine(const Setup& setup)
        : Engine(setup),
          wanted_(setup.planned->seeksAnyModel ? ModelFinder::Wanted::Any : ModelFinder::Wanted::Smallest) {}

private:
    void start() override {
        finder_ = std::make_unique<ModelFinder>(evidence().problem(), budget(), wanted_,
                                                deferralIn(evidence().problem()));
    }
    void advance() override {
        if (finder_->hasGivenUp())
            evidence().ending().exhausted = Incompleteness::NoFiniteModel;
        else if (std::optional<Model> model = finder_->advance())
            evidence().noteModel(std::move(*model));
    }

    ModelFinder::Wanted wanted_;
    std::unique_ptr<ModelFinder> finder_;
};

} // namespace

std::unique_ptr<Engine> makeModelEngine(const Engine::Setup& setup) {
    return std::make_unique<ModelEngine>(setup);
}

} // namespace konnex
