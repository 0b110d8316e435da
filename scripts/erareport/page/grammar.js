// A state's grammar: the equalities that it generates, and those that concern an expression.

const MAX_TERM_LENGTH = 400;

// Whether the text has a space outside all brackets.
function isCompound(text) {
    let nesting = 0;
    return [...text].some((c) => {
        nesting += '(['.includes(c) - ')]'.includes(c);
        return c === ' ' && !nesting;
    });
}

const asOperand = (text) => isCompound(text) ? `(${text})` : text;

class Grammar {
    constructor(state) {
        this.state = state;
        this.classes = state.classes.map(({name, rules}, number) => ({
            number,
            name,
            rules: rules.map(([form, symbol, ...args]) => ({form, symbol, args})),
            isConstant: rules.some(([form]) => form === 'constant'),
        }));
        for (const each of this.classes)
            each.terms = this.termsOf(each);
    }

    // The rule as a term, with `nameOf` for its arguments. An access is known by its text alone.
    spell({form, symbol, args}, nameOf = (number) => this.classes[number].name) {
        if (form === 'infix' && args.length === 2) {
            const swaps = COMMUTING.has(symbol) && this.classes[args[0]].isConstant;
            const [left, right] = (swaps ? [args[1], args[0]] : args).map(nameOf).map(asOperand);
            const subtracts = symbol === '+' && /^-\d+$/.test(right);
            return subtracts ? `${left} - ${right.slice(1)}` : `${left} ${symbol} ${right}`;
        }
        const list = args.map(nameOf).join(', ');
        if (form === 'tuple')
            return list;
        return form === 'access' || !args.length ? symbol : `${symbol}(${list})`;
    }

    // A converted value goes by the name of the original.
    isMereConversion(owner, {form, symbol, args}) {
        return form === 'function' && symbol === 'convert' &&
               this.classes[args[0]]?.name === owner.name;
    }

    // The class's distinct spellings, the constant last.
    termsOf(owner) {
        const terms = new Map();
        for (const rule of owner.rules) {
            const text = this.isMereConversion(owner, rule) ? owner.name : this.spell(rule);
            const isTrivial = rule.symbol === '==' && rule.args[0] === rule.args[1];
            if (!terms.has(text) && !isTrivial)
                terms.set(text, {text, rule});
        }
        const isConstant = (term) => term.rule.form === 'constant';
        return [...terms.values()].sort((a, b) => isConstant(a) - isConstant(b));
    }

    variables() {
        const names = this.classes.flatMap((each) => each.rules)
            .filter((rule) => rule.form === 'variable' && /^[\p{L}\p{N}_.]+'*$/u.test(rule.symbol))
            .map((rule) => rule.symbol.replace(/'+$/, ''));
        return [...new Set(names)].sort();
    }

    // The rule as a term in the shape of the node, if it has that shape. `known` has the operands.
    derive(rule, node, known) {
        const placeholder = (number) =>
            this.classes[number].isConstant ? this.classes[number].name : `$${number}`;
        const {op, args} = parseTerm(this.spell(rule, placeholder));
        if (rule.form === 'access' || !rule.args.length || op !== node.op ||
            args.length !== node.args.length)
            return undefined;
        const fits = (pattern, operand) => pattern.key === operand.key ||
            [...known.get(operand)?.keys() ?? []].some(
                (number) => parseTerm(placeholder(number)).key === pattern.key);
        const operands = [node.args, ...COMMUTING.has(op) ? [[...node.args].reverse()] : []]
            .find((order) => args.every((pattern, i) => fits(pattern, order[i])));
        return operands && this.spell(rule, (number, i) =>
            known.get(operands[i])?.get(number) ?? this.classes[number].name);
    }

    // The paper's term evaluation. For each node of the tree: the classes that know it, each with
    // the node's text there, which may have primes that the user did not type.
    evaluate(node, known = new Map()) {
        operandsOf(node).forEach((operand) => this.evaluate(operand, known));
        const found = new Map();
        for (const each of this.classes) {
            const text = [each.name, ...each.terms.map((term) => term.text)]
                .find((term) => standsFor(node, parseTerm(term))) ??
                each.rules.map((rule) => this.derive(rule, node, known)).find(Boolean);
            if (text)
                found.set(each.number, text);
        }
        for (const [number, text] of found)
            for (const each of this.classes)
                if (!found.has(each.number) && each.rules.some(
                    (rule) => rule.args[0] === number && this.isMereConversion(each, rule)))
                    found.set(each.number, text);
        return known.set(node, found);
    }

    // For each class that derives a term around the expression: a shortest such term.
    witnesses(chosen) {
        const witness = new Map(chosen);
        for (const number of witness.keys())
            for (const each of this.classes) {
                const rule = each.rules.find(
                    ({form, args}) => form !== 'access' && args.includes(number));
                if (rule && !witness.has(each.number))
                    witness.set(each.number, this.spellAround(each, rule, witness));
            }
        return witness;
    }

    spellAround(owner, rule, witness) {
        const nameOf = (number) => witness.get(number) ?? this.classes[number].name;
        const text = this.isMereConversion(owner, rule) ? nameOf(rule.args[0])
                                                        : this.spell(rule, nameOf);
        return text.length > MAX_TERM_LENGTH ? this.spell(rule) : text;
    }

    // All that the state knows: chains of equal terms, facts, and the classes to draw.
    everything() {
        return {
            equalities: this.classes.filter((each) => each.terms.length > 1)
                .map((each) => each.terms.map((term) => term.text)),
            ranges: [...new Set(this.state.ranges.map(([text]) => text))],
            order: [...new Set(this.state.order.map(([text]) => text))],
            drawn: new Set(this.classes.map((each) => each.number)),
            chosen: new Map(),
        };
    }

    // The same, but only where the expression is a subterm or a superterm of some side. The numbers
    // within it are passed over: i + 1 is no question about all that equals 1.
    concerning(tree) {
        const known = this.evaluate(tree);
        const chosen = known.get(tree);
        const parts = new Set([...known].filter(([node]) => node === tree || !/^\d/.test(node.op))
            .flatMap(([, classes]) => [...classes.keys()]));
        const witness = this.witnesses(chosen);
        const mentions = (term) => occurrences(tree, term).length > 0;

        const equalities = [], drawn = new Set([...parts, ...witness.keys()]);
        for (const each of this.classes) {
            const terms = each.terms.map(({text: term, rule}) =>
                mentions(term) || chosen.has(each.number) ||
                !rule.args.some((number) => witness.has(number))
                    ? term : this.spellAround(each, rule, witness));
            if (chosen.has(each.number) && !terms.some(mentions))
                terms.unshift(chosen.get(each.number));
            if (!terms.some(mentions) && !parts.has(each.number))
                continue;
            drawn.add(each.number);
            if (each.terms.length > 1 || chosen.has(each.number))
                equalities.push([...new Set(terms)]);
        }
        for (const number of drawn)
            this.classes[number].rules.forEach(({args}) => args.forEach((arg) => drawn.add(arg)));

        const facts = (list) => [...new Set(list.filter(
            ([fact, ...numbers]) => mentions(fact) ||
                numbers.some((number) => witness.has(number) || parts.has(number)))
            .map(([fact]) => fact))];
        return {equalities: equalities.filter((terms) => terms.length > 1),
                ranges: facts(this.state.ranges), order: facts(this.state.order), drawn, chosen};
    }
}
