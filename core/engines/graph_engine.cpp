#include "core/engines/engine.h"

namespace konnex {
namespace {

/// A strategy on a graph that inherits its links.
class GraphEngine : public Engine {
public:
    using Engine::Engine;

private:
    void start() override { attempt().start(); }
    void advance() override {
        if (const std::optional<Move> move = attempt().nextMove())
            attempt().take(*move);
        attempt().search().takeRemarks();
        if (!needs().keepsProofs)
            attempt().tidyUp();
    }
};

} // namespace

std::unique_ptr<Engine> makeGraphEngine(const Engine::Setup& setup) {
    return std::make_unique<GraphEngine>(setup);
}

} // namespace konnex
