// The window's disk, which is in the page's memory. This keeps its files between visits, makes a download of what
// the user saves, and fetches the files beside the page when they are first asked for.

import { tell } from "./notices.js";
import { forget, keep, keptFiles } from "./store.js";

const isRecovery = path => /^\/home\/.*\/recovery\/\w+\.json$/.test(path);
const nameOf = path => path.slice(path.lastIndexOf("/") + 1);

// A tab holds the name of its unsaved work for as long as it lives, so that no other tab takes that work over.
// A tab that is being reloaded lets go within a moment.
const claim = path => new Promise(resolve =>
    navigator.locks.request(path, { signal: AbortSignal.timeout(400) }, () => new Promise(release => resolve(release)))
        .catch(() => resolve(null)));

export class Disk {
    // What the user has opened or saved.
    static own = "/files";
    // The folder of the page on its host.
    static site = "/site";
    // What is marked, which is not kept.
    static passing = "/marking";

    // Is told the path of each session that the user saves.
    onSession = () => {};

    #fs;
    #claimed = new Set();
    #asked = new Set();
    // The files of the site as they last were, for use offline.
    #lastSeen = new Map();

    static async of(fs) {
        const disk = new Disk();
        disk.#fs = fs;
        fs.mkdirTree(Disk.own);
        await Promise.all((await keptFiles()).map(async ({ path, bytes, time }) => {
            if (path.startsWith(Disk.site))
                return disk.#lastSeen.set(path, bytes);
            const release = isRecovery(path) ? await claim(path) : () => {};
            release?.();
            if (release) {
                disk.put(path, bytes);
                fs.utime(path, time, time);
            } else {
                tell("Another tab has unsaved work in Konnex. It stays there, and is not shown here.");
            }
        }));
        disk.#watch();
        return disk;
    }

    put(path, bytes) {
        this.#fs.mkdirTree(path.slice(0, path.lastIndexOf("/")));
        this.#fs.writeFile(path, bytes);
    }

    putAndKeep(path, bytes) {
        this.put(path, bytes);
        keep(path, bytes);
    }

    filesIn(folder) {
        const names = this.has(folder) ? this.#fs.readdir(folder) : [];
        return names.filter(name => name !== "." && name !== "..").map(name => `${folder}/${name}`);
    }

    textOf(path) {
        return this.#fs.readFile(path, { encoding: "utf8" });
    }

    has(path) {
        this.#fetchIfBesideThePage(path);
        return this.#fs.analyzePath(path).exists;
    }

    // The window writes every file under another name, and renames it when it is whole.
    #watch() {
        const fs = this.#fs;
        const { rename, unlink, open, stat } = fs;
        fs.rename = (from, to) => {
            rename(from, to);
            if (isRecovery(from))
                forget(from);
            this.#onWritten(to);
        };
        fs.unlink = path => {
            unlink(path);
            if (isRecovery(path))
                forget(path);
        };
        fs.open = (path, ...rest) => (this.#fetchIfBesideThePage(path), open(path, ...rest));
        fs.stat = (path, ...rest) => (this.#fetchIfBesideThePage(path), stat(path, ...rest));
    }

    #onWritten(path) {
        const bytes = this.#fs.readFile(path);
        if (isRecovery(path)) {
            if (!this.#claimed.has(path))
                claim(path);
            this.#claimed.add(path);
            return keep(path, bytes);
        }
        if (path.startsWith("/home/"))
            return;
        // Exports cannot be opened again, and would only fill the browser's store.
        if (path.startsWith(Disk.own) && !/\.(pdf|png|svg|html|gif)$/i.test(path))
            keep(path, bytes);
        if (/\.kxs$/i.test(path))
            this.onSession(path);
        // A lesson is saved at every change.
        if (/\.kxl$/i.test(path))
            return tell(`${nameOf(path)} has changed.`, { Download: () => download(nameOf(path), bytes) });
        download(nameOf(path), bytes);
    }

    // A lesson names its problems, and a problem its axioms, and the program that reads them cannot wait for a promise.
    #fetchIfBesideThePage(path) {
        if (typeof path !== "string")
            return;
        const parts = [];
        for (const part of path.split("/").filter(part => part !== "" && part !== "."))
            part === ".." ? parts.pop() : parts.push(part);
        const whole = "/" + parts.join("/");
        if (!whole.startsWith(Disk.site + "/") || parts.at(-1).startsWith(".") || this.#asked.has(whole))
            return;
        this.#asked.add(whole);
        if (this.#fs.analyzePath(whole).exists)
            return;
        const request = new XMLHttpRequest();
        request.open("GET", "./" + parts.slice(1).map(encodeURIComponent).join("/"), false);
        request.overrideMimeType("text/plain; charset=x-user-defined");
        request.setRequestHeader("Cache-Control", "no-cache");
        try {
            request.send();
        } catch {
            // Chromium sends such a request past the service worker.
            return this.#lastSeen.has(whole) && this.put(whole, this.#lastSeen.get(whole));
        }
        // Some hosts answer with a page for a folder, or for a file that they lack.
        if (request.status === 200 && !/^\s*<(!doctype|html)/i.test(request.responseText))
            this.putAndKeep(whole, Uint8Array.from(request.responseText, letter => letter.charCodeAt(0) & 0xff));
    }
}

function download(name, bytes) {
    const address = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
    Object.assign(document.createElement("a"), { href: address, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
