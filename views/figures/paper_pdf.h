#pragma once

#include "core/snapshot/written_proof.h"
#include "views/figures/typesetting.h"

#include <QSize>

#include <filesystem>

class QPainter;

namespace konnex::views {

/// Deals strips out on numbered A4 pages. They are made for a page's room, and may use the painter.
std::string pdfOfStrips(const std::function<std::vector<Strip>(QPainter&, QSizeF room)>& makeStrips);
/// The paper on A4 pages, and then the resolution tree, over as many pages as it takes.
std::string pdfOf(const WrittenProof& proof);
/// As text, Markdown, LaTeX or PDF, by the path's ending. Throws BadInput.
void saveProof(const WrittenProof& proof, const std::filesystem::path& path);
/// In any format of figures. Throws BadInput.
void saveResolutionTree(const WrittenProof& proof, const std::filesystem::path& path,
                        std::optional<QSize> frame = {});

} // namespace konnex::views
