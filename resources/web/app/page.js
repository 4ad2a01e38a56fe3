// What the program may ask of the page. app/workbench/host/browser and core/platform/web call these.

import { Disk } from "./disk.js";
import { Helper } from "./helper.js";
import { rememberOpenFile, rememberSavedSession } from "./link.js";
import { tell } from "./notices.js";

export class Page {
    folder = Disk.own;

    #program;
    #disk;
    #helper = new Helper();
    #batches = 0;
    #isPresenting = false;

    constructor(program, disk) {
        this.#program = program;
        this.#disk = disk;
        disk.onSession = path => rememberSavedSession(disk, path);
        const hasFiles = event => event.dataTransfer.types.includes("Files");
        for (const type of ["dragenter", "dragover", "drop"])
            addEventListener(type, event => {
                if (!hasFiles(event))
                    return;
                event.preventDefault();
                event.stopPropagation();
                if (type === "drop")
                    this.#take(event.dataTransfer.files, true, paths => program.openDropped(paths[0]));
            }, true);
        // The browser keeps the Esc that ends its full screen, and the window needs that too.
        document.addEventListener("fullscreenchange", () => {
            let focus = document.activeElement;
            while (focus?.shadowRoot?.activeElement)
                focus = focus.shadowRoot.activeElement;
            if (this.#isPresenting && !document.fullscreenElement)
                for (const type of ["keydown", "keyup"])
                    focus.dispatchEvent(new KeyboardEvent(type, { key: "Escape", code: "Escape", bubbles: true }));
        });
        // Only a fresh start finds the unsaved work on the new link. That on the old one is kept likewise.
        addEventListener("hashchange", () => location.reload());
    }

    setTitle(title) {
        document.title = title;
    }

    noteOpenFile(path) {
        rememberOpenFile(path);
    }

    showFullScreen(isOn) {
        this.#isPresenting = isOn;
        const change = isOn ? document.documentElement.requestFullscreen?.() : document.fullscreenElement && document.exitFullscreen();
        change?.catch(() => {});
    }

    // `what` is "one", "several" or "folder".
    choose(what) {
        const chooser = Object.assign(document.createElement("input"),
            { type: "file", multiple: what === "several", webkitdirectory: what === "folder" });
        chooser.onchange = () => this.#take(chooser.files, what === "one", (paths, folder) =>
            this.#program.answerChooser(what === "folder" ? [folder + "/" + chooser.files[0].webkitRelativePath.split("/")[0]] : paths));
        chooser.click();
    }

    runHelper(job, input, then) {
        this.#helper.run(job, input, then);
    }

    endHelper(job) {
        this.#helper.end(job);
    }

    async #take(files, areKept, then) {
        const folder = areKept ? Disk.own : `${Disk.passing}/${++this.#batches}`;
        const paths = [];
        for (const file of [...files]) {
            const path = `${folder}/${file.webkitRelativePath || file.name}`;
            try {
                const bytes = new Uint8Array(await file.arrayBuffer());
                areKept ? this.#disk.putAndKeep(path, bytes) : this.#disk.put(path, bytes);
            } catch {
                return tell(`${file.name} cannot be read. It may be a folder, or too large.`);
            }
            paths.push(path);
        }
        if (paths.length > 0)
            then(paths, folder);
    }
}
