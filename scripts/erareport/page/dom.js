// Builds elements. Strings become text nodes, never markup.

const byId = (id) => document.getElementById(id);

function fill(node, attributes, children) {
    for (const [name, value] of Object.entries(attributes)) {
        if (typeof value === 'function')
            node.addEventListener(name, value);
        else if (name === 'style')
            Object.assign(node.style, value);
        else if (value !== undefined)
            node.setAttribute(name, value);
    }
    return show(node, children);
}

// Replaces the node's children. They may be nested in arrays; those that are false are left out.
function show(node, ...children) {
    const fragment = new DocumentFragment();
    for (const child of children.flat(Infinity))
        if (child)
            fragment.append(child);
    node.replaceChildren(fragment);
    return node;
}

const html = (tag, attributes = {}, ...children) =>
    fill(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
    fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);

const figure = (number) => (number ?? 0).toLocaleString('en');
const counted = (number, noun) => `${figure(number)} ${noun}${number === 1 ? '' : 's'}`;
const hint = (...children) => html('p', {class: 'hint'}, children);

// The first few items, and a button for the rest.
function someOf(items, limit, render) {
    const rest = items.slice(limit);
    const more = rest.length > 0 && html('button', {
        class: 'more',
        click: () => more.replaceWith(...someOf(rest, 10 * limit, render).filter(Boolean)),
    }, `Show more (${figure(rest.length)})`);
    return [...items.slice(0, limit).map((item) => render(item)), more];
}

// The text with each of the [start, end] spans, which ascend, made into an element by `wrap`.
function withSpans(text, spans, wrap) {
    const pieces = [];
    let done = 0;
    for (const span of spans) {
        const [start, end] = span;
        if (start < done)
            continue;
        pieces.push(text.slice(done, start), wrap(text.slice(start, end), span));
        done = end;
    }
    return [...pieces, text.slice(done)];
}
