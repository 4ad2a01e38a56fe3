#pragma once

#include <QApplication>

namespace konnex::test {

/// Tells ThreadSanitizer that a queued call runs after it was queued. Qt's lock on the queue makes that so,
/// but it is in code that the sanitizer cannot see.
class TestApplication : public QApplication {
public:
    using QApplication::QApplication;

    bool notify(QObject* receiver, QEvent* event) override;
};

} // namespace konnex::test
