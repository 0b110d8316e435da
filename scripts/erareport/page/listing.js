// The source with its marks. Only the rows in view exist, so a file's length does not matter.

const ROW_HEIGHT = 20, SPARE_ROWS = 20, MAX_COLUMNS = 4000;
// Browsers cut off taller elements. Past this, a pixel of scrolling moves more than one.
const MAX_HEIGHT = 15e6;
// Characters that would not show, or would reorder the line.
const INVISIBLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
const WORD = /[\p{L}\p{N}_]+/gu;

const madeVisible = (text) => text.replace(INVISIBLE, (c) =>
    c < ' ' ? String.fromCharCode(0x2400 + c.charCodeAt(0)) : '\ufffd');

// The word around the offset, as a [start, end] span, if there is one.
function wordAt(text, offset) {
    const found = [...text.matchAll(WORD)].find((word) => offset < word.index + word[0].length);
    return found && found.index <= offset ? [found.index, found.index + found[0].length] : null;
}

class Listing {
    constructor(heat, chooseLine, chooseTerm) {
        Object.assign(this, {view: byId('source'), map: byId('map'), rows: new Map(), line: null,
                             shown: new Set(CATEGORIES), heat, chooseLine, chooseTerm});
        this.view.addEventListener('scroll', () => this.update());
        this.view.addEventListener('click', (event) => this.onClick(event));
        this.view.addEventListener('keydown', (event) => this.onKey(event));
        this.map.addEventListener('click', (event) => this.onMapClick(event));
        new ResizeObserver(() => this.refresh()).observe(this.view);
    }

    open(file, language) {
        file.colours ??= colourSpans(file.lines, language);
        this.file = file;
        this.line = null;
        this.rowCount = file.lines.length + file.strays.length;
        byId('rows').style.height = `${Math.min(this.rowCount * ROW_HEIGHT, MAX_HEIGHT)}px`;
        const digits = String(this.lineAt(this.rowCount - 1) ?? 0).length;
        this.view.style.setProperty('--digits', digits);
        this.view.scrollTo(0, 0);
        this.refresh();
    }

    lineAt(row) {
        return row < this.file.lines.length ? row + 1
                                            : this.file.strays[row - this.file.lines.length];
    }

    // The line's row, or -1.
    rowOf(line) {
        const {lines, strays} = this.file;
        if (line >= 1 && line <= lines.length)
            return line - 1;
        return strays.includes(line) ? lines.length + strays.indexOf(line) : -1;
    }

    findingsAt(line) {
        return (this.file.findings.get(line) ?? []).filter((each) => this.shown.has(each.category));
    }

    // The gravest last.
    categoriesAt(line) {
        const findings = this.findingsAt(line);
        return ['other', 'removed', 'guarded', 'kept'].filter(
            (category) => findings.some((each) => each.category === category));
    }

    markedLines() {
        return [...this.file.findings.keys()].filter((line) => this.findingsAt(line).length)
            .sort((a, b) => a - b);
    }

    drawRow(row) {
        const line = this.lineAt(row), categories = this.categoriesAt(line);
        const whole = this.file.lines[line - 1] ?? '';
        const text = madeVisible(whole.slice(0, MAX_COLUMNS));
        const spots = this.findingsAt(line).filter(({offset}) => text[offset]).map(
            ({offset, category}) =>
                [...wordAt(text, offset) ?? [offset, offset + 1], `spot ${category}`]);
        const spans = [...spots, ...this.file.colours.get(line) ?? []].sort((a, b) => a[0] - b[0]);
        return html('div', {class: `row ${categories.at(-1) ?? ''}`, id: `line-${line}`,
                            role: 'option', 'data-line': line},
            html('span', {class: 'gutter'},
                html('span', {class: this.file.blocks.has(line) ? 'number known' : 'number'},
                     String(line)),
                html('span', {class: 'signs'}, categories.slice(-3).map(sign)),
                this.heat.drawShare(this.findingsAt(line))),
            html('code', {},
                withSpans(text, spans, (piece, span) => html('span', {class: span[2]}, piece))),
            whole.length > MAX_COLUMNS && html('i', {}, ' … the rest of the line is not shown'),
            row >= this.file.lines.length && html('i', {}, 'the text of this line is missing'));
    }

    stretch() {
        const {scrollHeight, clientHeight} = this.view;
        const hidden = this.rowCount * ROW_HEIGHT - clientHeight;
        return this.rowCount * ROW_HEIGHT > MAX_HEIGHT ? hidden / (scrollHeight - clientHeight) : 1;
    }

    // Rows that stay in view are kept, and with them any text that is selected.
    update() {
        const {scrollTop, clientHeight} = this.view, top = scrollTop * this.stretch();
        const first = Math.max(Math.floor(top / ROW_HEIGHT) - SPARE_ROWS, 0);
        const end = Math.min((top + clientHeight) / ROW_HEIGHT + SPARE_ROWS, this.rowCount);
        for (const [row, node] of this.rows)
            if (row < first || row >= end) {
                node.remove();
                this.rows.delete(row);
            }
        let previous = null;
        for (let row = first; row < end; row++) {
            if (!this.rows.has(row)) {
                this.rows.set(row, this.drawRow(row));
                const next = previous ? previous.nextSibling : byId('rows').firstChild;
                byId('rows').insertBefore(this.rows.get(row), next);
            }
            previous = this.rows.get(row);
            previous.style.top = `${row * ROW_HEIGHT - top + scrollTop}px`;
            previous.ariaSelected = this.lineAt(row) === this.line;
        }
    }

    refresh() {
        if (!this.file)
            return;
        this.rows.clear();
        show(byId('rows'));
        this.update();
        this.drawMap();
    }

    mapHeight() {
        return Math.min(this.map.clientHeight, this.rowCount * ROW_HEIGHT);
    }

    drawMap() {
        Object.assign(this.map, {width: 12, height: this.map.clientHeight});
        const pen = this.map.getContext('2d'), style = getComputedStyle(this.map);
        const scale = this.mapHeight() / this.rowCount;
        for (const line of this.markedLines())
            for (const category of this.categoriesAt(line)) {
                pen.fillStyle = style.getPropertyValue(`--${category}`);
                pen.fillRect(3 * CATEGORIES.indexOf(category), this.rowOf(line) * scale, 3,
                             Math.max(scale, 3));
            }
    }

    select(line) {
        this.line = line;
        const top = this.rowOf(line) * ROW_HEIGHT, room = this.view.clientHeight - ROW_HEIGHT;
        const now = this.view.scrollTop * this.stretch();
        const nearest = Math.max(top - room, Math.min(top, now));
        const isFar = Math.abs(nearest - now) > 2 * ROW_HEIGHT;
        if (nearest !== now)
            this.view.scrollTop = (isFar ? top - room / 3 : nearest) / this.stretch();
        this.update();
        this.view.setAttribute('aria-activedescendant', `line-${line}`);
    }

    // Selected text is taken for an expression, and so is a word of the line that is chosen.
    onClick(event) {
        const row = event.target.closest('.row');
        if (!row)
            return;
        const line = Number(row.dataset.line), selection = getSelection();
        const selected = selection.toString().trim();
        const text = selection.anchorNode?.textContent ?? '', caret = selection.anchorOffset;
        const word = line === this.line && event.target.closest('code') &&
                     (wordAt(text, caret) ?? wordAt(text, caret - 1));
        if (line !== this.line)
            this.chooseLine(line);
        if (selected && parseExpression(selected))
            this.chooseTerm(selected);
        else if (word && !selected)
            this.chooseTerm(text.slice(...word));
    }

    onKey(event) {
        const page = Math.floor(this.view.clientHeight / ROW_HEIGHT) - 1;
        const step = {ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page,
                      Home: -Infinity, End: Infinity}[event.key];
        if (!step || !this.rowCount)
            return;
        event.preventDefault();
        const row = Math.max(0, Math.min(this.rowOf(this.line) + step, this.rowCount - 1));
        this.chooseLine(this.lineAt(row));
    }

    onMapClick(event) {
        const row = event.offsetY / this.mapHeight() * this.rowCount;
        const distance = (line) => Math.abs(this.rowOf(line) - row);
        const [nearest] = this.markedLines().sort((a, b) => distance(a) - distance(b));
        if (nearest !== undefined)
            this.chooseLine(nearest);
    }
}
