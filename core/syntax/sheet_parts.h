#pragma once

#include "core/syntax/exercise.h"
#include "core/syntax/source.h"

namespace konnex {

/// A file in which `@part NAME` starts each exercise. What stands before the first belongs to them all.
class SheetParts {
public:
    /// Any other file has no parts. Throws BadInput.
    explicit SheetParts(const Source& file);

    /// With the first part as its index.
    [[nodiscard]] const PlaceInSheet& place() const { return place_; }
    /// Throws BadInput if there is none of that name.
    [[nodiscard]] std::size_t indexOf(const std::string& name) const;
    /// The file up to the end of a part, with the earlier parts made blank, so that every place stays true.
    [[nodiscard]] Source sourceOf(std::size_t part) const;
    /// The whole file, with a changed text of sourceOf() in the place of the old one.
    [[nodiscard]] std::string withChanged(std::size_t part, std::string text) const;

    /// Of the line after its `@part`, and of its end.
    struct Span {
        std::size_t start = 0, end = 0;
    };
    [[nodiscard]] Span spanOf(std::size_t part) const { return spans_.at(part); }

private:
    /// What sourceOf() makes blank.
    [[nodiscard]] std::string gapBefore(std::size_t part) const;

    const Source* file_;
    PlaceInSheet place_;
    std::size_t endOfPreamble_ = 0;
    std::vector<Span> spans_;
};

} // namespace konnex
