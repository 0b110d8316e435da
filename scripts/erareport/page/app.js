// Ties the page together: totals, the list of files, the toolbar, the keys and the address.

const MAX_FILES = 300, MAX_NOTES = 20;

const addressOf = (index, number, line) =>
    `#${encodeURIComponent(index.files[number].name).replaceAll('%2F', '/')}` +
    (line === null ? '' : `:${line}`);

class Explorer {
    constructor(index) {
        this.index = index;
        this.request = 0;
        const heat = new Heat(index);
        this.inspector = new Inspector(index, heat);
        this.listing = new Listing(heat, (line) => this.go(this.file.number, line),
                                   (text) => this.inspector.state.chooseTerm(text));
        const weight = ({counts}) =>
            CATEGORIES.reduce((sum, each) => sum + (counts[each] ?? 0), 0);
        const isSystem = ({name}) => name.startsWith('/usr/');
        this.files = index.files.map((file, number) => ({...file, number})).sort((a, b) =>
            isSystem(a) - isSystem(b) || weight(b) - weight(a) || (a.name < b.name ? -1 : 1));
        this.drawTotals();
        this.drawNotes();
        heat.drawList();
        this.drawFiles();
        this.listen();
    }

    drawTotals() {
        const {totals, units} = this.index, fates = CATEGORIES.slice(0, -1);
        const checks = fates.reduce((sum, fate) => sum + (totals[fate] ?? 0), 0);
        show(byId('totals'), `${counted(units.length, 'unit')} · ` +
             `${counted(totals.rewrites ?? 0, 'rewrite')} · ${counted(checks, 'check')}`);
        show(byId('bar'), fates.map(
            (fate) => html('span', {class: fate, style: {flexGrow: totals[fate] ?? 0}})));
        show(byId('legend'), CATEGORIES.map((category) => html('label', {},
            html('input', {type: 'checkbox', id: `show-${category}`, checked: '',
                           change: (event) => this.toggle(category, event.target.checked)}),
            sign(category),
            category === 'other' ? 'other findings' : `${figure(totals[category])} ${category}`)));
    }

    drawNotes() {
        const {problems, units} = this.index;
        byId('problems').hidden = !problems.length;
        byId('problems').open = problems.length <= 3;
        show(byId('problems'), html('summary', {}, counted(problems.length, 'problem')),
             html('div', {}, someOf(problems, MAX_NOTES, (text) => html('p', {}, text))));
        show(byId('units'), someOf(units, MAX_NOTES, ([source, output, flags]) =>
            html('p', {}, `${source} → ${output} `, html('code', {class: 'hint'}, flags))));
    }

    drawFiles() {
        const wanted = byId('file-filter').value.toLowerCase();
        const files = this.files.filter(({name}) => name.toLowerCase().includes(wanted));
        show(byId('files'), !files.length && hint('No file.'),
             someOf(files, MAX_FILES, ({name, number, counts}) => html('a',
                 {href: addressOf(this.index, number, null), 'data-number': number,
                  'aria-current': number === this.file?.number},
                 html('span', {class: 'name'}, name.split('/').at(-1)),
                 html('span', {class: 'folder'}, name.split('/').slice(0, -1).join('/')),
                 html('span', {class: 'counts'}, CATEGORIES.filter((fate) => counts[fate]).map(
                     (fate) => html('span', {}, sign(fate), figure(counts[fate])))))));
    }

    toggle(category, isShown) {
        this.listing.shown[isShown ? 'add' : 'delete'](category);
        this.listing.refresh();
    }

    openFile(file) {
        const name = this.index.files[file.number].name;
        this.file = file;
        document.title = `${name} · ERA`;
        show(byId('file-name'), name);
        show(byId('file-notes'), file.problems.map((text) => html('p', {}, text)), file.isLegacy &&
             html('p', {}, `This file is not UTF-8. It is shown as ${this.index.legacyEncoding}; ` +
                           'era-report --encoding names another.'));
        show(byId('function'), html('option', {value: ''}, 'Go to function…'),
             file.functions.map(([line, owner]) => html('option', {value: line}, owner)));
        for (const link of byId('files').querySelectorAll('a'))
            link.ariaCurrent = Number(link.dataset.number) === file.number;
        this.listing.open(file, languageOf(name));
    }

    // Without a line, to the file's first mark. The body is busy until all is drawn.
    async go(number, line) {
        const request = ++this.request;
        document.body.ariaBusy = true;
        const file = await loadFile(number);
        if (request !== this.request)
            return;
        if (file !== this.file)
            this.openFile(file);
        if (line === null || this.listing.rowOf(line) < 0)
            line = this.listing.markedLines()[0] ?? null;
        if (line !== null)
            this.listing.select(line);
        history.replaceState(null, '', addressOf(this.index, number, line));
        await this.inspector.open(file, line);
        document.body.ariaBusy = request !== this.request;
    }

    async followAddress() {
        const [address, line] = location.hash.split(':');
        const file = this.files.find(({number}) => addressOf(this.index, number, null) === address);
        if (this.files.length)
            await this.go((file ?? this.files[0]).number, file && line ? Number(line) : null);
        else
            document.body.ariaBusy = false;
    }

    // To the next of the lines in the direction `step`, round the end of the file.
    advance(lines, step) {
        const ordered = step > 0 ? lines : [...lines].reverse(), from = this.listing.line ?? 0;
        const line = ordered.find((each) => (each - from) * step > 0) ?? ordered[0];
        if (line !== undefined)
            this.go(this.file.number, line);
    }

    nextMark(step) {
        if (this.file)
            this.advance(this.listing.markedLines(), step);
    }

    // The browser's own search sees only the rows in view.
    find(text, step) {
        const lines = /^\d+$/.test(text)
            ? [Number(text)].filter((line) => this.listing.rowOf(line) >= 0)
            : this.file.lines.flatMap((line, row) => line.includes(text) ? [row + 1] : []);
        show(byId('found'), lines.length ? counted(lines.length, 'line') : 'not found');
        this.advance(lines, step);
    }

    onKey(event) {
        if (event.ctrlKey || event.metaKey || event.altKey || byId('large-net').open)
            return;
        const isTyping = event.target.matches('input[type=search], select');
        const action = event.key === 'Escape' ? () => byId('source').focus() : !isTyping && {
            n: () => this.nextMark(1),
            p: () => this.nextMark(-1),
            e: () => byId('term').select(),
            f: () => byId('file-filter').select(),
            '/': () => byId('find').select(),
        }[event.key];
        if (action) {
            event.preventDefault();
            action();
        }
    }

    listen() {
        addEventListener('hashchange', () => this.followAddress());
        addEventListener('keydown', (event) => this.onKey(event));
        byId('file-filter').addEventListener('input', () => this.drawFiles());
        byId('next').addEventListener('click', () => this.nextMark(1));
        byId('previous').addEventListener('click', () => this.nextMark(-1));
        byId('function').addEventListener('change', ({target}) => {
            if (target.value)
                this.go(this.file.number, Number(target.value));
        });
        byId('find').addEventListener('input', () => show(byId('found')));
        byId('find').addEventListener('keydown', ({key, shiftKey, target}) => {
            if (key === 'Enter' && target.value && this.file)
                this.find(target.value, shiftKey ? -1 : 1);
        });
    }
}

addEventListener('unhandledrejection', ({reason}) => {
    byId('problems').hidden = false;
    byId('problems').open = true;
    byId('problems').append(html('p', {}, `This page could not be shown in full (${reason}). It ` +
                                          'needs a browser of 2023 or later.'));
});

unpack('index').then((index) => new Explorer(index).followAddress())
    .then(() => byId('source').focus());
