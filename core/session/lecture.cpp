#include "core/session/lecture.h"

#include "core/prover/compare.h"

#include <nlohmann/json.hpp>

namespace konnex {

Lecture firstLecture() {
    const auto json = nlohmann::json::parse(
#include "top-down-and-bottom-up.json.inc"
    );
    Lecture lecture{json.at("title"), {}};
    for (const nlohmann::json& own : json.at("stops")) {
        LectureStop& stop = lecture.stops.emplace_back(LectureStop{own.at("title"),
                                                                   own.at("sample"),
                                                                   {},
                                                                   own.at("picture"),
                                                                   own.at("position"),
                                                                   own.at("position_of_answer"),
                                                                   own.at("text"),
                                                                   own.at("question"),
                                                                   own.at("answer"),
                                                                   own.at("steps")});
        for (std::size_t side = 0; side < stop.sides.size(); ++side) {
            stop.sides.at(side) = {keepingTheWaste()};
            for (const auto& [name, value] :
                 own.at("sides").at(side).get<std::map<std::string, std::string>>())
                stop.sides.at(side).push_back({name, value});
        }
    }
    return lecture;
}

} // namespace konnex
