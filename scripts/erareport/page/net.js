// The paper's functional net: an oval for each class, in it a box for each rule, and arcs from a
// box to the classes of its arguments, which leave it in their order from left to right.

const BOX_HEIGHT = 22, OVAL_HEIGHT = 34, BOX_GAP = 5, OVAL_MARGIN = 13, MAX_SYMBOL_LENGTH = 28;

const symbolWidth = (() => {
    const pen = document.createElement('canvas').getContext('2d');
    pen.font = `12px ${getComputedStyle(document.body).getPropertyValue('--mono')}`;
    return (text) => Math.ceil(pen.measureText(text).width);
})();

function ovalFor(grammar, owner) {
    const rules = owner.rules.length ? owner.rules : [{symbol: owner.name, args: []}];
    let width = OVAL_MARGIN;
    const boxes = rules.map((rule) => {
        const letters = [...rule.symbol];
        const label = letters.length > MAX_SYMBOL_LENGTH
            ? `${letters.slice(0, MAX_SYMBOL_LENGTH - 1).join('')}…` : rule.symbol;
        const box = {rule, label, term: grammar.spell(rule), left: width,
                     width: Math.max(symbolWidth(label) + 10, BOX_HEIGHT)};
        width += box.width + BOX_GAP;
        return box;
    });
    return {number: owner.number, boxes, width: width - BOX_GAP + OVAL_MARGIN};
}

function arcPath(oval, {offset, target, bends, closesCycle}) {
    let [x, y] = [oval.x + offset, oval.y + BOX_HEIGHT / 2];
    const start = `M${x},${y}`;
    if (closesCycle) {
        const side = target.x + target.width / 2;
        return `${start}C${x},${y + 36} ${side + 36},${y + 30} ${side},${target.y + 4}`;
    }
    const reach = target.width / 2 - OVAL_MARGIN;
    const lean = Math.max(-reach, Math.min(reach, ((bends.at(-1)?.x ?? x) - target.x) / 4));
    const stops = [...bends, {x: target.x + lean, y: target.y - OVAL_HEIGHT / 2}];
    return start + stops.map((stop) => {
        const middle = (y + stop.y) / 2;
        const curve = `C${x},${middle} ${stop.x},${middle} ${stop.x},${stop.y}`;
        ({x, y} = stop);
        return curve;
    }).join('');
}

function drawOval(oval, isChosen, chooseTerm) {
    const corner = `translate(${oval.x - oval.width / 2},${oval.y})`;
    return svg('g', {class: isChosen ? 'oval chosen' : 'oval', transform: corner},
        svg('rect', {y: -OVAL_HEIGHT / 2, width: oval.width, height: OVAL_HEIGHT,
                     rx: OVAL_HEIGHT / 2}),
        oval.boxes.map((box) => svg('g', {class: 'box', click: () => chooseTerm(box.term)},
            svg('title', {}, box.term),
            svg('rect', {x: box.left, y: -BOX_HEIGHT / 2, width: box.width, height: BOX_HEIGHT}),
            svg('text', {x: box.left + box.width / 2, y: 4}, box.label))));
}

// `view` is what the grammar chose to show.
function drawNet(grammar, view, room, chooseTerm) {
    const ovals = new Map(grammar.classes.filter((each) => view.drawn.has(each.number))
        .map((each) => [each.number, ovalFor(grammar, each)]));
    const nodes = [...ovals.values()];
    for (const oval of nodes)
        oval.arcs = oval.boxes.flatMap((box) => box.rule.args.map((number, i, all) => {
            const share = all.length > 1 ? 0.15 + 0.7 * i / (all.length - 1) : 0.5;
            return {offset: box.left + box.width * share - oval.width / 2,
                    target: ovals.get(number)};
        }));
    const {width, height} = layOut(nodes, room);
    // It shrinks to fit, but only while it stays legible.
    const scale = Math.max(0.75, Math.min(1, room / (width + NODE_GAP)));
    return svg('svg', {class: 'net', role: 'img', 'aria-label': 'The state as a functional net',
                       viewBox: `0 0 ${width + NODE_GAP} ${height}`,
                       width: scale * (width + NODE_GAP), height: scale * height},
        nodes.map((oval) => drawOval(oval, view.chosen.has(oval.number), chooseTerm)),
        nodes.map((oval) => oval.arcs.map(
            (arc) => svg('path', {class: 'arc', d: arcPath(oval, arc)}))));
}

// Scrolls a net that is larger than its frame to the chosen oval, or else to the highest.
function centreNet(frame) {
    const top = (oval) => oval.getBoundingClientRect().top;
    const oval = frame.querySelector('.chosen') ??
                 [...frame.querySelectorAll('.oval')].sort((a, b) => top(a) - top(b))[0];
    const inner = oval.getBoundingClientRect(), outer = frame.getBoundingClientRect();
    frame.scrollBy(inner.x + inner.width / 2 - outer.x - outer.width / 2,
                   inner.y + inner.height / 2 - outer.y - outer.height / 2);
}
