#include "core/prover/compare.h"

#include "core/prover/least_model.h"

#include <fmt/format.h>

namespace konnex {

std::vector<Control> controlsOf(std::vector<Setting> settings, StrategyId upwards) {
    std::map<std::string, std::vector<std::string>> values;
    std::size_t count = 0;
    for (Setting& setting : settings) {
        values[setting.name].push_back(std::move(setting.value));
        count = std::max(count, values[setting.name].size());
    }
    if (count <= 1 && !values.contains("strategy")) {
        values["strategy"] = {"top-down", std::string(traitsOf(upwards).name)};
        count = 2;
    }
    if (values.contains("strategy") && values.at("strategy").size() > 1)
        values.try_emplace(keepingTheWaste().name, 1, keepingTheWaste().value);
    std::vector<Control> controls(count);
    for (std::size_t i = 0; i < count; ++i) {
        Control& control = controls[i];
        for (const auto& [name, given] : values) {
            const std::string& value = given[std::min(i, given.size() - 1)];
            control.settings.push_back({name, value});
            if (name == "strategy")
                control.name = value + (control.name.empty() ? "" : ", ") + control.name;
            else if (given.size() > 1)
                control.name += (control.name.empty() ? "" : ", ") + name + " " + value;
        }
    }
    return controls;
}

std::string nameOfControl(const Options& own, const Options& other) {
    std::string name = own.strategy;
    for (const OptionSpec& spec : optionSpecs())
        if (spec.name != "strategy" && spec.get(own) != spec.get(other) &&
            (own.strategy == other.strategy || spec.get(own) != spec.get({})))
            name += fmt::format(", {} {}", spec.name, spec.get(own));
    return name;
}

std::array<std::vector<Setting>, 2> twoDirections(bool runsInRounds) {
    const std::vector<Control> controls =
        controlsOf({}, runsInRounds ? StrategyId::Rounds : StrategyId::BottomUp);
    return {controls[0].settings, controls[1].settings};
}

std::array<Task, 2> sidesOfAPicture(const Source& source, const std::vector<Setting>& settings) {
    const std::vector<Control> controls = controlsOf(settings);
    if (controls.size() != 2)
        throw BadInput("--compare",
                       fmt::format("a picture has room for two controls, and not for {}", controls.size()),
                       "Give one option twice, or none to compare top-down with bottom-up.");
    Task left = load(source, controls[0].settings);
    const StrategyId upwards = runsInRounds(left, left.problem) ? StrategyId::Rounds : StrategyId::BottomUp;
    return {std::move(left), load(source, controlsOf(settings, upwards)[1].settings)};
}

std::vector<Comparison> compare(const Source& source, std::span<const Control> controls) {
    std::vector<Comparison> rows;
    for (const Control& control : controls) {
        Budget budget;
        const Outcome outcome = prove(load(source, control.settings, budget), budget, Proofs::Count);
        rows.push_back({control.name, outcome.verdict, outcome.usefulSteps, budget.seconds()});
    }
    return rows;
}

} // namespace konnex
