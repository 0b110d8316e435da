// One state, as equalities, as a net or as Graphviz source, narrowed to the typed expression.

class StateView {
    constructor() {
        Object.assign(this, {input: byId('term'), panel: byId('state'), tab: 'equalities'});
        this.input.addEventListener('input', () => this.draw());
        this.tabs = [...document.querySelectorAll('[data-tab]')];
        for (const button of this.tabs)
            button.addEventListener('click', () => {
                this.tab = button.dataset.tab;
                this.draw();
            });
    }

    open(title, state, language) {
        Object.assign(this, {title, language, grammar: new Grammar(state)});
        show(byId('variables'), this.grammar.variables().map((name) => html('button', {
            class: 'chip',
            click: () => this.chooseTerm(this.input.value === name ? '' : name),
        }, name)));
        this.draw();
    }

    chooseTerm(text) {
        this.input.value = text;
        this.draw();
    }

    draw() {
        if (!this.grammar)
            return;
        // GCC keeps the names of Ada and Fortran in lower case.
        const typed = this.input.value.trim();
        const text = this.language.ignoresCase ? typed.toLowerCase() : typed;
        this.tree = text ? parseExpression(text) : null;
        this.input.ariaInvalid = Boolean(text && !this.tree);
        this.tabs.forEach((button) => button.ariaPressed = button.dataset.tab === this.tab);
        for (const chip of byId('variables').children)
            chip.ariaPressed = chip.textContent === text;
        const view = this.tree ? this.grammar.concerning(this.tree) : this.grammar.everything();
        const nothing = hint('Nothing is known here',
                             this.tree && [' of ', html('code', {}, typed)], '.');
        show(this.panel,
             text && !this.tree && hint('That is not a whole expression, so all is shown.'),
             this.tab === 'dot' ? this.drawSource()
                 : (this.tab === 'net' ? this.drawNet(view) : this.drawLists(view)) || nothing);
        if (this.panel.querySelector('.net'))
            centreNet(this.panel.querySelector('.canvas'));
    }

    highlighted(text) {
        return withSpans(text, this.tree ? occurrences(this.tree, text) : [],
                         (piece) => html('mark', {}, piece));
    }

    drawTerm(text) {
        const isComparison = /[<>=]/.test(text.replace(/<<|>>|->|<temp>/g, ''));
        return html('span', {class: 'term', click: () => this.chooseTerm(text)},
                    this.highlighted(isComparison ? asOperand(text) : text));
    }

    drawLists({equalities, ranges, order}) {
        const chain = (terms) => terms.map((term, i) => [i > 0 && ' = ', this.drawTerm(term)]);
        const sections = [
            ['equalities', 'Equalities', equalities.map(chain)],
            ['order', 'Order', order.map((text) => this.highlighted(text))],
            ['ranges', 'Ranges', ranges.map((text) => this.highlighted(text))],
        ].filter(([, , items]) => items.length);
        return sections.length > 0 && sections.map(([id, title, items]) => [
            html('h4', {}, title),
            html('ul', {id, class: 'facts'}, items.map((item) => html('li', {}, item)))]);
    }

    drawNet(view) {
        const dialog = byId('large-net');
        const net = (room) => drawNet(this.grammar, view, room, (term) => {
            dialog.close();
            this.chooseTerm(term);
        });
        const enlarge = () => {
            dialog.showModal();
            show(dialog.querySelector('h2'), this.title);
            show(dialog.querySelector('.canvas'), net(0.9 * innerWidth));
            centreNet(dialog.querySelector('.canvas'));
        };
        return view.drawn.size > 0 && [
            html('div', {class: 'canvas', tabindex: 0}, net(this.panel.clientWidth - 2)),
            hint(html('button', {id: 'enlarge', click: enlarge}, 'Enlarge'),
                 ' The terms in one oval are equal. Arcs lead to arguments, left to right.')];
    }

    drawSource() {
        const source = dotSource(this.title, this.grammar);
        const address = `data:text/vnd.graphviz;charset=utf-8,${encodeURIComponent(source)}`;
        return [hint(html('a', {href: address, download: 'net.dot'}, 'Save net.dot'),
                     ', the whole state, and run ', html('code', {}, 'dot -Tsvg net.dot'), '.'),
                html('pre', {id: 'dot', class: 'canvas', tabindex: 0}, source)];
    }
}
