// The panel beside the source: a line's findings, and the choice among its states.

const MAX_FINDINGS = 8;

const prose = (text) =>
    text.split('`').map((piece, i) => i % 2 ? html('code', {}, piece) : piece);

class Inspector {
    constructor(index, heat) {
        Object.assign(this, {index, heat, state: new StateView(), choice: byId('block'),
                             request: 0});
        this.choice.addEventListener('change', () => this.openState());
    }

    nameOf([number, line]) {
        return `${this.index.files[number].name}:${line}`;
    }

    link(place) {
        const name = this.nameOf(place);
        return html('a', {href: addressOf(this.index, ...place), title: name},
                    name.split('/').at(-1));
    }

    // A line for each premise.
    drawReason(reason) {
        return reason.split(/( and |, or )/).map((piece, i) => i % 2
            ? [piece === ' and ' ? html('br') : html('hr'), piece.replace(/^,? /, '')]
            : html('code', {}, piece));
    }

    drawFinding(finding) {
        const {kind, check, category, text, reason, owner, links, count} = finding;
        const [own, ...calls] = links;
        const isSentence = ['unversioned', 'unreachable'].includes(kind);
        return html('article', {class: `finding ${category}`},
            html('h3', {}, sign(category), check ? `${check} check` : kind,
                 count > 1 && html('span', {class: 'hint'}, ` × ${figure(count)}`)),
            html('p', {}, prose(text)),
            reason && html('div', {class: 'reason'},
                           kind === 'kept' ? 'knowing that ' : 'because ',
                           isSentence ? reason : this.drawReason(reason)),
            this.heat.describe(finding),
            finding.advice &&
                html('p', {class: 'advice'}, `Line ${finding.adviceLine}: `, prose(finding.advice)),
            hint('in ', html('code', {}, owner), calls.length > 0 &&
                 [': ', this.link(own), calls.map((call) => [', inlined at ', this.link(call)])]));
    }

    async open(file, line) {
        const name = this.index.files[file.number].name;
        this.language = languageOf(name);
        show(byId('place'), line === null ? 'Choose a line' : `Line ${line}`);
        show(byId('findings'),
             someOf(file.findings.get(line) ?? [], MAX_FINDINGS, (each) => this.drawFinding(each)));

        this.options = (file.blocks.get(line) ?? []).flatMap(({owner, start, chunk, states}) =>
            states.map((state, i) => ({chunk, state, title:
                `${owner}, block at line ${start[1]}` +
                (states.length > 1 ? `, path ${i + 1} of ${states.length}` : '')})));
        show(this.choice, this.options.map(({title}, i, {length}) =>
            html('option', {}, length > 1 && `${i + 1}/${length}: `, title)));
        this.choice.disabled = this.options.length < 2;
        byId('invariant').hidden = !this.options.length;
        show(byId('no-invariant'), !this.options.length && line !== null && this.whyNoInvariant());
        await this.openState();
    }

    whyNoInvariant() {
        if (!this.index.hasInvariants)
            return ['To see what is known at each line, compile with ',
                    html('code', {}, '-fplugin-arg-era-invariants'), '.'];
        return 'No invariant: the analysis met no code of this line, or none that it had a ' +
               'question about. The lines that have one have bold numbers.';
    }

    async openState() {
        const option = this.options[this.choice.selectedIndex], request = ++this.request;
        const states = option && await unpack(`states-${option.chunk}`);
        if (states && request === this.request)
            this.state.open(option.title, states[option.state], this.language);
    }
}
