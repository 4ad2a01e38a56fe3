#pragma once

#include <vector>

class QTextDocument;

namespace konnex::views {

/// The positions of the bracket beside the cursor and of its partner. Only the first if it has none, and
/// nothing if there is no bracket. Those in quotes and comments do not count.
std::vector<int> bracketsAt(const QTextDocument& document, int cursor);

} // namespace konnex::views
