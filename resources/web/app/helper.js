// Runs konnex-layout in a worker, which can be ended at any moment, as a process can.

import { fetchUnpacked, inApp } from "./download.js";

export class Helper {
    #compiled = fetchUnpacked("konnex-layout.wasm").then(WebAssembly.compile);
    #idle = [Helper.#newWorker()];
    #running = new Map();

    static #newWorker() {
        return new Worker(inApp("helper-worker.js"), { type: "module" });
    }

    // `then` is called once, with the output or with null.
    run(job, input, then) {
        const worker = this.#idle.pop() ?? Helper.#newWorker();
        const end = output => {
            if (this.#running.get(job) !== end)
                return;
            this.#running.delete(job);
            output === null ? worker.terminate() : this.#idle.push(worker);
            then(output);
        };
        this.#running.set(job, end);
        worker.onmessage = event => end(event.data);
        worker.onerror = () => end(null);
        this.#compiled.then(module => worker.postMessage({ module, input }), () => end(null));
    }

    end(job) {
        this.#running.get(job)?.(null);
    }
}
