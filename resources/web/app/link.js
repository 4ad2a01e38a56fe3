// What the address of the page asks for: #open=FILE for a file beside the page, or #problem=TEXT&name=NAME.

import { Disk } from "./disk.js";
import { tell } from "./notices.js";

// A plus sign stays one, as it is more likely to be arithmetic than a blank.
function request() {
    return new URLSearchParams((location.hash || location.search).slice(1).replaceAll("+", "%2B"));
}

// Each link's file has a note of its own, which names the session that has been saved of it. Tabs would overwrite
// each other's entries in one list.
const notes = "/home/sessions-of-links";
const noteOn = link => `${notes}/${encodeURIComponent(link)}`;

function digestOf(text) {
    let digest = 0;
    for (const letter of text)
        digest = (Math.imul(digest, 31) + letter.codePointAt(0)) >>> 0;
    return digest.toString(16);
}

// The path of the file that the address names, if it names one.
function namedFile(disk) {
    const asked = request();
    const unknown = [...asked.keys()].filter(key => !["open", "problem", "name"].includes(key));
    if (unknown.length > 0 && location.hash)
        tell(`The address has "${unknown[0].slice(0, 40)}", which means nothing to Konnex. In a problem, write & as %26.`);
    if (asked.has("problem")) {
        const name = (asked.get("name") ?? "").replace(/^.*\//s, "").replace(/^\.+/, "") || "problem";
        // Each text has its own folder, so that unsaved work on one is not taken for work on another.
        const path = `/link/${digestOf(asked.get("problem"))}/${name}`;
        disk.put(path, asked.get("problem"));
        return path;
    }
    if (!asked.has("open"))
        return null;
    const name = asked.get("open");
    if (/^\/|:\/\/|(^|\/)\.\.(\/|$)/.test(name))
        tell(`The address names ${name.slice(0, 200)}. It can name only a file in the folder of this page, or below it.`);
    else if (!disk.has(`${Disk.site}/${name}`))
        tell(`The address names ${name.slice(0, 200)}, which could not be fetched from beside this page.`);
    else
        return `${Disk.site}/${name}`;
    return null;
}

// A student who follows a link again wants the session that has been saved of it, if there is one.
function fileOfTheLink(disk, named, open) {
    const saved = disk.has(noteOn(named)) && disk.textOf(noteOn(named));
    if (!saved || !disk.has(saved))
        return named;
    tell(`This is your saved work, ${saved.replace(/^.*\//, "")}.`, {
        "Start afresh"() {
            disk.putAndKeep(noteOn(named), "");
            open(named);
        },
    });
    return saved;
}

// After a reload it is the file that the tab had open, which need not be that of the link.
export function fileOfTheAddress(disk, open) {
    const last = sessionStorage.address === location.href ? sessionStorage.file : undefined;
    const named = namedFile(disk);
    if (last === undefined || /\.kxl$/i.test(named ?? ""))
        return fileOfTheLink(disk, named, open);
    return last === "" || last.startsWith(":/") || disk.has(last) ? last : named;
}

// The session is of the file that is open. That may be a link's own, or an earlier session of it.
export function rememberSavedSession(disk, path) {
    const open = sessionStorage.file ?? "";
    for (const note of disk.filesIn(notes))
        if (open !== "" && disk.textOf(note) === open)
            disk.putAndKeep(note, path);
        else if (disk.textOf(note) === path)
            disk.putAndKeep(note, "");
    if (/^\/(site|link)\//.test(open))
        disk.putAndKeep(noteOn(open), path);
}

export function rememberOpenFile(path) {
    sessionStorage.address = location.href;
    sessionStorage.file = path;
}
