#include "views/graph/composing/layout_worker.h"

namespace konnex::views {

void LayoutWorker::start(std::function<GraphScene(LayoutRun&)> job) {
    cancel();
    busy_ = true;
    pool_.start([this, job = std::move(job), run = LayoutRun{helper, stop_.get_token()}]() mutable {
        if (run.stop.stop_requested())
            return;
        GraphScene scene = job(run);
        QMetaObject::invokeMethod(this, [this, scene = std::move(scene), run] {
            if (run.stop.stop_requested())
                return;
            busy_ = false;
            emit finished(scene, run.fault);
        });
    });
}

void LayoutWorker::cancel() {
    std::exchange(stop_, {}).request_stop();
    busy_ = false;
}

} // namespace konnex::views
