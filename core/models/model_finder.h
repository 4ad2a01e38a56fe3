#pragma once

#include "core/models/size_search.h"

#include <optional>

namespace konnex {

/// Looks for a model with one individual, then two, and so on.
class ModelFinder {
public:
    /// To rule out a size is often far harder than to find a model of the next. So if any model will do, a
    /// size that takes long shares the time with larger ones.
    enum class Wanted : std::uint8_t { Smallest, Any };

    /// The clauses must be within `largestClause`, and have no primitives.
    ModelFinder(const Problem& problem, Budget& budget, Wanted wanted = Wanted::Smallest,
                const Deferral& deferral = {});

    /// Does a small piece of the work. Returns the model, unchecked, once there is one.
    std::optional<Model> advance();
    /// No size is left that could be tried.
    [[nodiscard]] bool hasGivenUp() const { return attempts_.empty(); }
    /// The least that is being tried.
    [[nodiscard]] Element size() const { return attempts_.empty() ? 0 : attempts_.front().search->size(); }

private:
    struct Attempt {
        std::unique_ptr<SizeSearch> search;
        std::uint64_t work = 0;
    };

    void startNextSize();
    [[nodiscard]] bool shouldKeepNamesApart() const;

    Budget* budget_;
    Wanted wanted_;
    FlatProblem problem_;
    Element largestSize_, lastSize_ = 0;
    bool keepsNamesApart_ = false;
    /// The smallest first.
    std::vector<Attempt> attempts_;
};

} // namespace konnex
