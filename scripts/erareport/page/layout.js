// A layered drawing of a directed graph, after Sugiyama, Tagawa and Toda.
//
// A node has a `width`, and `arcs` that each have a `target` and leave it `offset` from its
// centre. It gets the centre's `x` and `y`. An arc gets `bends`, the points at which it crosses
// layers, or `closesCycle`.

const LAYER_HEIGHT = 72, NODE_GAP = 16, SWEEPS = 4;

// Each node goes below all that have it as an argument, but for the arcs that close cycles.
function assignLayers(nodes) {
    const open = new Set(), finished = new Set();
    const visit = (node) => {
        if (finished.has(node))
            return;
        open.add(node);
        for (const arc of node.arcs) {
            arc.closesCycle = open.has(arc.target);
            if (!arc.closesCycle)
                visit(arc.target);
        }
        open.delete(node);
        finished.add(node);
    };
    nodes.forEach(visit);
    const forward = (node) => node.arcs.filter((arc) => !arc.closesCycle).map((arc) => arc.target);
    nodes.forEach((node) => Object.assign(node, {layer: 0, neighbours: []}));
    for (const node of [...finished].reverse())
        forward(node).forEach((target) => target.layer = Math.max(target.layer, node.layer + 1));
    // A node sinks to just above its arguments, which shortens its arcs.
    for (const node of finished)
        if (forward(node).length)
            node.layer = Math.min(...forward(node).map((target) => target.layer)) - 1;
}

// The layers, with a point of no width wherever an arc crosses one.
function fillLayers(nodes) {
    const layers = [];
    const add = (node) => (layers[node.layer] ??= []).push(node);
    nodes.forEach(add);
    for (const node of nodes)
        for (const arc of node.arcs.filter((each) => !each.closesCycle)) {
            arc.bends = [];
            for (let layer = node.layer + 1; layer < arc.target.layer; layer++)
                arc.bends.push({layer, width: 0, neighbours: []});
            arc.bends.forEach(add);
            [node, ...arc.bends, arc.target].reduce((upper, lower) => {
                const offset = upper === node ? arc.offset : 0;
                upper.neighbours.push({other: lower, offset: -offset});
                lower.neighbours.push({other: upper, offset});
                return lower;
            });
        }
    return layers.filter(Boolean);
}

// Puts each node as near to the middle of its neighbours in the layer `toward` as there is room.
function alignLayer(layer, toward) {
    const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
    for (const node of layer) {
        const pulls = node.neighbours.filter(({other}) => other.layer === node.layer + toward);
        node.wanted = pulls.length ? mean(pulls.map(({other, offset}) => other.x + offset))
                                   : node.x ?? 0;
    }
    layer.sort((a, b) => a.wanted - b.wanted);
    let free = -Infinity;
    for (const node of layer) {
        node.x = Math.max(node.wanted, free + node.width / 2);
        free = node.x + node.width / 2 + NODE_GAP;
    }
    const drift = mean(layer.map((node) => node.x - node.wanted));
    layer.forEach((node) => node.x -= drift);
}

function connectedParts(nodes) {
    const linked = new Map(nodes.map((node) => [node, []]));
    for (const node of nodes)
        for (const {target} of node.arcs) {
            linked.get(node).push(target);
            linked.get(target).push(node);
        }
    const parts = [], seen = new Set();
    for (const node of nodes) {
        if (seen.has(node))
            continue;
        const part = new Set([node]);
        for (const member of part) {
            seen.add(member);
            linked.get(member).forEach((other) => part.add(other));
        }
        parts.push([...part]);
    }
    return parts.sort((a, b) => b.length - a.length);
}

// Unconnected parts stand side by side while they fit in `room`. Returns the drawing's size.
function layOut(nodes, room) {
    let x = 0, y = 0, width = 0, height = 0;
    for (const part of connectedParts(nodes)) {
        assignLayers(part);
        const layers = fillLayers(part), points = layers.flat();
        for (let sweep = 0; sweep < SWEEPS; sweep++) {
            layers.forEach((layer) => alignLayer(layer, -1));
            [...layers].reverse().forEach((layer) => alignLayer(layer, 1));
        }
        const left = Math.min(...points.map((point) => point.x - point.width / 2));
        const span = Math.max(...points.map((point) => point.x + point.width / 2)) - left;
        if (x && x + span + 2 * NODE_GAP > room)
            [x, y] = [0, height - LAYER_HEIGHT / 4];
        layers.forEach((layer, depth) => layer.forEach((point) => {
            point.x += x + NODE_GAP - left;
            point.y = y + (depth + 0.5) * LAYER_HEIGHT;
        }));
        x += span + NODE_GAP;
        width = Math.max(width, x + NODE_GAP);
        height = Math.max(height, y + layers.length * LAYER_HEIGHT);
    }
    return {width, height};
}
