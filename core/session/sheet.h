#pragma once

// One session holds the work on all the parts of a sheet. It plays one, and keeps the others as they are
// saved.

#include "core/session/saved_session.h"

namespace konnex {

PartProgress progressOf(const Session& session);
SheetStanding standingOfSheet(const Session& session);
/// A session on another part, which has all the work of this one. Throws BadInput and LimitReached.
OpenedSession turnToPart(const Session& session, const Desktop& desktop, const std::string& part,
                         const std::atomic<bool>* stop = nullptr);

// For a text that has been edited under a session.

/// With the part that was in hand, or the one in its place if the text no longer has that. Throws BadInput.
std::vector<Setting> settingsForEdited(const Source& text, std::span<const Setting> settings,
                                       const Session& earlier);
/// Returns whether any of them had been worked on.
bool keepOtherParts(const Session& earlier, Session& later);

/// A saved session, taken apart without playing any of it.
struct SavedParts {
    std::string student;
    /// Each as a saved session of its own. A problem that is not a sheet has one, with no name.
    std::map<std::string, Source> parts;
};
/// Throws BadInput.
SavedParts savedPartsIn(const Source& file);

/// A sheet or an exercise for the students, without the formulas of its translations. Throws as load() does.
std::string copyToHandOut(const Source& file);

} // namespace konnex
