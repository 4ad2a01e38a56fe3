#pragma once

#include "core/snapshot/snapshot.h"
#include "views/figures/slides.h"

namespace konnex::views {

// The figures of a comparison. They refer to the runs.

/// A longer comparison is told by its telling steps.
constexpr std::size_t mostComparedSlides = 100;

/// The two search spaces, at one of the steps that are told.
Figure spacesAt(const ComparedRuns& runs, std::size_t index, QSize frame);
/// The same at the last.
Figure figureOf(const ComparedRuns& runs, QSize frame);
/// A slide for each step that is told. It shows the meeting if there is one, and else the two search spaces.
Slides slidesOf(const ComparedRuns& runs, const std::shared_ptr<const Meeting>& meeting,
                QSize page = Slides::usualPage);

} // namespace konnex::views
