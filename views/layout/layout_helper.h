#pragma once

#include "views/layout/layout_job.h"

#include <QString>

#include <chrono>
#include <stop_token>
#include <variant>

namespace konnex::layout {

/// The program that runs Graphviz.
struct Helper {
    /// `konnex-layout`, beside this program.
    static QString usualPath();

    /// Waits for the corners of the job's boxes, or else says why there are none. Not for the window's
    /// thread.
    [[nodiscard]] std::variant<std::vector<Corner>, QString> run(const Job& job,
                                                                 const std::stop_token& stop) const;

    QString path = usualPath();
    std::chrono::milliseconds timeBudget{3000};
};

} // namespace konnex::layout
