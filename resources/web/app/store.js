// The files that the browser keeps between visits, by their paths.

import { tell } from "./notices.js";

const finished = request => new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
});

const database = (async () => {
    const request = indexedDB.open("konnex " + new URL(".", location).pathname);
    request.onupgradeneeded = () => request.result.createObjectStore("files");
    return finished(request);
})();

async function use(mode, work) {
    try {
        const transaction = (await database).transaction("files", mode);
        const result = work(transaction.objectStore("files"));
        await new Promise((resolve, reject) => {
            transaction.oncomplete = resolve;
            transaction.onabort = () => reject(transaction.error);
        });
        return result;
    } catch (error) {
        tell(`The browser does not keep files for this page (${error?.name}), so a reload would lose unsaved work.`);
    }
}

export const keep = (path, bytes) => use("readwrite", files => files.put({ path, bytes, time: Date.now() }, path));
export const forget = path => use("readwrite", files => files.delete(path));
export const keptFiles = async () => (await use("readonly", files => files.getAll()))?.result ?? [];
