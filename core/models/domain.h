#pragma once

#include "core/logic/model.h"
#include "core/models/flat_problem.h"

namespace konnex {

/// How many individuals each sort has.
///
/// Where no equation is concluded, it never helps that two constants are equal. So a sort that has only
/// constants may as well have one individual for each. The other sorts can then stay small, and are filled up
/// with copies in the end (Claessen and Sörensson 2003).
class Domain {
public:
    Domain(const FlatProblem& problem, Element common, bool keepsNamesApart)
        : problem_(&problem), common_(common), size_(common), keepsNamesApart_(keepsNamesApart) {
        for (std::uint32_t sort = 0; sort < problem.names.size(); ++sort)
            size_ = std::max(size_, sizeOf(sort));
    }

    /// The first constant of the sort is the first individual, and so on.
    [[nodiscard]] bool isFixed(std::uint32_t sort) const {
        return keepsNamesApart_ && problem_->names[sort] > 0;
    }
    [[nodiscard]] Element sizeOf(std::uint32_t sort) const {
        return isFixed(sort) ? problem_->names[sort] : common_;
    }
    /// Of the sorts that are not fixed.
    [[nodiscard]] Element common() const { return common_; }
    /// Of the model.
    [[nodiscard]] Element size() const { return size_; }

private:
    const FlatProblem* problem_;
    Element common_, size_;
    bool keepsNamesApart_;
};

} // namespace konnex
