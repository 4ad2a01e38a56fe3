#include "core/session/convert.h"

#include "core/syntax/assemble.h"
#include "core/syntax/document_writer.h"

namespace konnex {

std::string convert(Source source, std::span<const Setting> settings, Format target,
                    Clausification clausification, std::vector<Diagnostic>& warnings) {
    Budget budget;
    Options ignored;
    Document document = readWithSettings(std::move(source), settings, budget, ignored);
    if (document.impurity)
        throw BadInput({*document.impurity});
    warnings.insert(warnings.end(), document.diagnostics.begin(), document.diagnostics.end());
    std::vector<Conversion> explanation;
    if (clausification != Clausification::None)
        clausify(document, budget, clausification == Clausification::Explained ? &explanation : nullptr);
    chooseGoal(document);
    return textOf(explanation, target == Format::Dimacs ? "c " : "% ") + writeDocument(document, target);
}

} // namespace konnex
