#pragma once

#include "core/session/snapshot.h"

#include <QWidget>

namespace konnex::views {

/// The live clauses and links by step, over a strip that marks the steps which a proof used.
class SizeChart : public QWidget {
    Q_OBJECT
public:
    explicit SizeChart(QWidget* parent = nullptr);

    /// Charts that are to be compared are given the same ranges.
    void display(std::vector<Measure> measures, std::size_t mostSteps, std::size_t mostItems);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::vector<Measure> measures_;
    std::size_t mostSteps_ = 1, mostItems_ = 1;
};

} // namespace konnex::views
