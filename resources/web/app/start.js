// Loads the program, and starts it on what the address names.

import { Disk } from "./disk.js";
import { fetchUnpacked, inApp } from "./download.js";
import { fileOfTheAddress } from "./link.js";
import { drawCurtain, openCurtain, showProgress } from "./notices.js";
import { Page } from "./page.js";

// The page has to come through the service worker, which takes one reload on the first visit.
async function comeThroughTheServiceWorker() {
    const hasJustReloaded = Date.now() - Number(sessionStorage.reloadedAt ?? 0) < 10_000;
    if (navigator.serviceWorker?.controller && crossOriginIsolated)
        return;
    const isRegistered = await navigator.serviceWorker?.register("service-worker.js").catch(() => false);
    if (isRegistered && !hasJustReloaded) {
        await navigator.serviceWorker.ready;
        sessionStorage.reloadedAt = Date.now();
        // Chromium keeps this first document, and shows it again in place of the user's next reload.
        addEventListener("pageshow", event => event.persisted && location.reload());
        location.reload();
        await new Promise(() => {});
    }
    if (!crossOriginIsolated)
        throw new Error("The browser allows this page no threads. Open it in a tab of its own, and not in a private window.");
}

async function start() {
    showProgress(0);
    await comeThroughTheServiceWorker();
    const { bytes, fonts } = await (await fetch(inApp("contents.json"))).json();
    let arrived = 0;
    const count = more => showProgress((arrived += more) / bytes);
    const [{ default: instantiate }, wasmBinary, ...faces] = await Promise.all([
        import("./konnex-workbench.js"),
        ...["konnex-workbench.wasm", ...fonts].map(name => fetchUnpacked(name, count))]);

    const program = await instantiate({
        wasmBinary,
        thisProgram: "/konnex/konnex-workbench",
        noInitialRun: true,
        qtContainerElements: [document.getElementById("screen")],
        onAbort: cause => drawCurtain(`Konnex has stopped: ${cause}. Reload the page to get your work back.`),
    });
    program.FS.mkdirTree("/konnex/fonts");
    program.FS.writeFile("/konnex/konnex-workbench", "");
    fonts.forEach((name, i) => program.FS.writeFile("/konnex/fonts/" + name, faces[i]));
    const disk = await Disk.of(program.FS);
    program.page = new Page(program, disk);
    const file = fileOfTheAddress(disk, program.openDropped);
    program.callMain(file ? [file] : []);
    // Qt sets the titles of dialogs in a font that only a Mac has.
    document.getElementById("qt-shadow-container").shadowRoot.append(Object.assign(document.createElement("style"),
        { textContent: ".title-bar .window-name { font-family: system-ui, sans-serif !important }" }));
    openCurtain();

    // Nobody waits for the manual's pictures.
    program.FS.writeFile("/konnex/manual.rcc", await fetchUnpacked("manual.rcc"));
    program.addResources("/konnex/manual.rcc");
}

start().catch(error => {
    if (document.getElementById("curtain").hidden)
        return console.warn(error);
    drawCurtain("Konnex cannot start. " + (error instanceof RangeError ? "The browser gives it too little memory." : error.message));
});
