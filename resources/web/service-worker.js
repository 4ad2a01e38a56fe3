// Keeps the page for use offline, and adds the headers that threads need, which a plain host does not send.

// This folder is named after its content, so what is in it never changes.
const appOf = url => url.match(/\/(app-[0-9a-f]{12})\//)?.[1];
const opened = caches.open("konnex " + registration.scope);

async function keep(url, response) {
    const cache = await opened;
    await cache.put(url, response);
    if (appOf(url))
        for (const old of await cache.keys())
            if (appOf(old.url) && appOf(old.url) !== appOf(url))
                await cache.delete(old);
}

async function answer(event) {
    const url = event.request.url.replace(/[?#].*/, "").replace(/\/index\.html$/, "/");
    const kept = await opened.then(cache => cache.match(url)).catch(() => undefined);
    if (kept && appOf(url))
        return kept;
    try {
        const response = await fetch(event.request, event.request.mode === "navigate" ? undefined : { cache: "no-cache" });
        if (response.status === 200)
            event.waitUntil(keep(url, response.clone()).catch(() => {}));
        return response;
    } catch {
        return kept ?? Response.error();
    }
}

function isolated(response) {
    if (response.status === 0)
        return response;
    const headers = new Headers(response.headers);
    headers.set("Cross-Origin-Opener-Policy", "same-origin");
    headers.set("Cross-Origin-Embedder-Policy", "require-corp");
    return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
}

addEventListener("install", () => skipWaiting());
addEventListener("activate", event => event.waitUntil(clients.claim()));
addEventListener("fetch", event => {
    if (event.request.method === "GET" && event.request.url.startsWith(registration.scope))
        event.respondWith(answer(event).then(isolated));
});
