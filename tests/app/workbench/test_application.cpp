#include "tests/app/workbench/test_application.h"

#ifdef KONNEX_WRAPPED_QUEUE
#include <sanitizer/tsan_interface.h>

// The linker sends each QMetaObject::invokeMethod of a function here.
bool queueInQt(QObject* receiver, void* call, Qt::ConnectionType type,
               void* result) asm("__real_" KONNEX_WRAPPED_QUEUE);
bool queueVisibly(QObject* receiver, void* call, Qt::ConnectionType type,
                  void* result) asm("__wrap_" KONNEX_WRAPPED_QUEUE);

bool queueVisibly(QObject* receiver, void* call, Qt::ConnectionType type, void* result) {
    __tsan_release(receiver);
    return queueInQt(receiver, call, type, result);
}
#endif

bool konnex::test::TestApplication::notify(QObject* receiver, QEvent* event) {
#ifdef KONNEX_WRAPPED_QUEUE
    if (event->type() == QEvent::MetaCall)
        __tsan_acquire(receiver);
#endif
    return QApplication::notify(receiver, event);
}
