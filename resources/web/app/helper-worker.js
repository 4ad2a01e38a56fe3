import instantiate from "./konnex-layout.js";

// Graphviz keeps state, so each job gets a fresh copy of the program.
onmessage = async ({ data: { module, input } }) => {
    let at = 0;
    let output = "";
    try {
        const program = await instantiate({
            noInitialRun: true,
            instantiateWasm(imports, use) {
                WebAssembly.instantiate(module, imports).then(use, () => postMessage(null));
                return {};
            },
            stdin: () => (at < input.length ? input.charCodeAt(at++) : null),
            print: line => (output += line + "\n"),
            printErr() {},
        });
        postMessage(program.callMain([]) === 0 ? output : null);
    } catch {
        postMessage(null);
    }
};
