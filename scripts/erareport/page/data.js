// Unpacks the chunks that explorer.py wrote into the page.

const CATEGORIES = ['removed', 'guarded', 'kept', 'other'];
const SIGNS = {removed: '✓', guarded: '◆', kept: '!', other: '•'};

// A sign as well as a colour, for those who do not tell the colours apart.
const sign = (category) =>
    html('span', {class: `sign ${category}`, role: 'img', 'aria-label': category}, SIGNS[category]);

function remembered(compute) {
    const results = new Map();
    return (key) => results.get(key) ?? results.set(key, compute(key)).get(key);
}

const unpack = remembered((name) => {
    const packed = atob(byId(name).textContent);
    const bytes = new Uint8Array(packed.length);
    for (let i = 0; i < bytes.length; i++)
        bytes[i] = packed.charCodeAt(i);
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    return new Response(stream).json();
});

function addTo(map, key, value) {
    if (map.has(key))
        map.get(key).push(value);
    else
        map.set(key, [value]);
}

// A file, with its findings and blocks by line. A link is a file's number and a line.
const loadFile = remembered(async (number) => {
    const packed = await unpack(`file-${number}`);
    const findings = new Map(), blocks = new Map();
    for (const [line, offset, kind, check, category, text, reason, owner, links, adviceLine,
                advice, count, runs, failures] of packed.findings)
        addTo(findings, line, {offset, kind, check, category, text, reason, owner, links, count,
                               adviceLine, advice, runs, failures});
    for (const [lines, owner, start, chunk, states] of packed.blocks) {
        const block = {owner, start, chunk, states};
        lines.forEach((line) => addTo(blocks, line, block));
    }
    const lines = packed.text?.split('\n') ?? [];
    // Lines that the text lacks get a row each, if there is something to say of them.
    const strays = [...new Set([...findings.keys(), ...blocks.keys()])]
        .filter((line) => line < 1 || line > lines.length).sort((a, b) => a - b);
    return {...packed, number, lines, strays, findings, blocks};
});
