// Fetches the large files. They are packed with gzip, because a plain host does not do that by itself.

export const inApp = name => new URL(name, import.meta.url);

// `count` is told of each part as it arrives.
export async function fetchUnpacked(name, count = () => {}) {
    const response = await fetch(inApp(name + ".gz")).catch(() => null);
    if (!response?.ok)
        throw new Error(`${name} could not be fetched. Check your connection, and reload.`);
    const counter = new TransformStream({
        transform(part, onward) {
            count(part.length);
            onward.enqueue(part);
        },
    });
    const bytes = new Uint8Array(await new Response(response.body.pipeThrough(counter)).arrayBuffer());
    // Some hosts have the browser unpack it.
    if (bytes[0] !== 0x1f || bytes[1] !== 0x8b)
        return bytes;
    const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(unpacked).arrayBuffer());
}
