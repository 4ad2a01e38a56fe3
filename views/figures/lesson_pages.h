#pragma once

#include "core/snapshot/told_lesson.h"
#include "views/figures/slides.h"

namespace konnex::views {

// Each throws BadInput.

/// A slide for each click, as `.pdf` or `.html`.
void saveSlides(const ToldLesson& lesson, const std::filesystem::path& path, QSize page = Slides::usualPage);
/// A4 pages with each stop's clauses, question, picture and answer, as `.pdf`.
void saveHandout(const ToldLesson& lesson, const std::filesystem::path& path);

} // namespace konnex::views
