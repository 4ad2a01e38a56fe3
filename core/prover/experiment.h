#pragma once

#include "core/prover/compare.h"
#include "core/snapshot/cactus.h"
#include "core/snapshot/paper.h"

namespace konnex {

/// `--strategy top-down --lemmas on`, after the settings that all controls share. Throws BadInput.
Control controlFrom(const std::string& options, std::vector<Setting> shared);

/// Many problems under many controls.
class Experiment {
public:
    struct Trial {
        [[nodiscard]] bool isSolved() const {
            return result && (isRefuted(result->verdict.status) || isConsistent(result->verdict.status));
        }

        /// Nothing if the problem could not be read or run so, or the experiment was stopped before it.
        std::optional<Comparison> result;
        std::vector<Diagnostic> diagnostics;
    };
    enum class Cost : std::uint8_t { Seconds, Steps };

    Experiment(std::vector<std::string> files, std::vector<Control> controls);

    /// `read` gives the text of a file. It and `done` are called on several threads, but on one at a time.
    void run(std::size_t threads, const std::function<Source(const std::string&)>& read,
             const std::function<void(std::size_t file, std::size_t control)>& done,
             const std::atomic<bool>* stop = nullptr);

    [[nodiscard]] const std::vector<std::string>& files() const { return files_; }
    [[nodiscard]] const std::vector<Control>& controls() const { return controls_; }
    [[nodiscard]] const Trial& at(std::size_t file, std::size_t control) const {
        return trials_[file * controls_.size() + control];
    }

    /// A table with a row for each control, and one with a row for each problem.
    [[nodiscard]] Paper paper() const;
    /// A line for each trial.
    [[nodiscard]] std::string csv() const;
    [[nodiscard]] std::vector<CactusCurve> curves(Cost cost) const;

private:
    [[nodiscard]] std::size_t solversOf(std::size_t file) const;
    [[nodiscard]] std::vector<std::string> summaryOf(std::size_t control) const;

    std::vector<std::string> files_;
    std::vector<Control> controls_;
    std::vector<Trial> trials_;
};

} // namespace konnex
