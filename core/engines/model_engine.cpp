#include "core/engines/engine.h"
#include "core/engines/models/model_finder.h"
#include "core/proof/model_checker.h"

namespace konnex {
namespace {

class ModelEngine : public Engine {
public:
    using Engine::Engine;

private:
    void start() override { finder_ = std::make_unique<ModelFinder>(attempt().problem(), budget()); }
    void advance() override {
        Ending& ending = attempt().ending();
        if (finder_->hasGivenUp()) {
            ending.exhausted = Incompleteness::NoFiniteModel;
        } else if (std::optional<Model> model = finder_->advance()) {
            attempt().exhaust(isModelOf(attempt().problem(), *model, budget()) ? Incompleteness::None
                                                                               : Incompleteness::FailedCheck,
                              false);
            if (ending.exhausted == Incompleteness::None)
                ending.model = std::make_shared<const Model>(std::move(*model));
        }
    }

    std::unique_ptr<ModelFinder> finder_;
};

} // namespace

std::unique_ptr<Engine> makeModelEngine(const Engine::Setup& setup) {
    return std::make_unique<ModelEngine>(setup);
}

} // namespace konnex
