#pragma once

#include "core/snapshot/snapshot.h"
#include "views/figures/figure.h"

#include <QStringList>

namespace konnex::views {

/// Pages of pictures, each over a few lines of text: a PDF, or one web page with a slider.
struct Slides {
    static constexpr QSize usualPage{1280, 720};

    struct Slide {
        /// They stand side by side, and each has its frame.
        std::vector<Figure> figures;
        /// The first is the heading.
        QStringList lines;
        /// In the place of the title of them all.
        QString title = {};
        /// In large type under the pictures, in the place of the lines: some words, and then a stronger line.
        std::optional<std::array<QString, 2>> speech = {};
    };

    /// The part of a page that the pictures share, in pixels.
    static QRect roomForPictures(QSize page);
    /// Large type takes more room, so the pictures of such a slide are laid out as for this smaller page.
    static QSize besideSpeech(QSize page) { return page - QSize(0, page.height() / 20); }
    /// As `.pdf` or `.html`, by the path's ending. Throws BadInput.
    void save(const std::filesystem::path& path) const;

    std::string title;
    QSize page = usualPage;
    /// The step that each slide shows. One that follows a gap says so.
    std::vector<std::size_t> steps = {};
    std::function<Slide(std::size_t index)> slide = {};
    /// The clauses that the pictures cite. They stand under the pictures of a web page, and end a PDF.
    QStringList listing = {};
};

/// The verdict and its answers, once there is one, and then what the step has done.
QStringList captionOf(const Snapshot& snapshot);

} // namespace konnex::views
