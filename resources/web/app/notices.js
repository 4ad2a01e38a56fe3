// What the page itself says. Every word goes in as text.

const curtain = document.getElementById("curtain");
const status = document.getElementById("status");
const progress = document.querySelector("progress");
const notice = document.getElementById("notice");

export function showProgress(share) {
    status.textContent = share < 1 ? `Konnex is loading: ${Math.floor(share * 100)}%` : "Konnex is starting.";
    progress.value = share;
}

export function openCurtain() {
    curtain.hidden = true;
}

export function drawCurtain(words) {
    status.textContent = words;
    progress.hidden = true;
    curtain.hidden = false;
}

// `deeds` has the name and the effect of each button.
export function tell(words, deeds = {}) {
    const buttons = Object.entries({ ...deeds, Close: () => {} }).map(([name, effect]) =>
        Object.assign(document.createElement("button"), {
            textContent: name,
            onclick() {
                notice.hidden = true;
                effect();
            },
            onmousedown: event => event.preventDefault(), // The window keeps the keyboard.
        }));
    notice.replaceChildren(words, ...buttons);
    notice.hidden = false;
}
