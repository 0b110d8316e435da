// Expressions as the plugin prints them and as people type them, parsed so that they can be
// compared whatever their spaces, brackets and order of commuting operands.

const TOKEN = new RegExp(String.raw`<temp>|\.\.\.|[\p{L}_$][\p{L}\p{N}_$]*|\d[\w.]*` +
                         String.raw`|"(?:[^"\\]|\\.)*"|->|<<|>>|[<>=!]=|&&|\|\||\S`, 'gu');
const PRECEDENCE = new Map([
    ['and', '||'], ['&&'], ['|'], ['^'], ['&'], ['==', '!=', '='], ['<', '<=', '>', '>='],
    ['<<', '>>'], ['+', '-'], ['*', '/', '%', 'div', 'mod'],
].flatMap((operators, level) => operators.map((operator) => [operator, level + 1])));
const COMMUTING = new Set(['+', '*', '&', '|', '^', '==', '!=', 'min()', 'max()']);
const MIRRORED = new Map([['>', '<'], ['>=', '<=']]);

// Equal expressions have equal keys. The loose key takes x' for x.
function makeNode(op, args, start, end) {
    if (MIRRORED.has(op))
        return makeNode(MIRRORED.get(op), [args[1], args[0]], start, end);
    op = op === '=' ? '==' : op;
    const keyFrom = (keys) =>
        keys.length ? `${op}(${(COMMUTING.has(op) ? keys.sort() : keys).join()})` : op;
    const key = keyFrom(args.map((arg) => arg.key));
    const looseKey = op === "'" ? args[0].looseKey : keyFrom(args.map((arg) => arg.looseKey));
    return {op, args, start, end, key, looseKey};
}

class Parser {
    constructor(text) {
        this.tokens = [...text.matchAll(TOKEN)];
        this.position = 0;
        this.end = 0;
    }

    peek() {
        return this.tokens[this.position]?.[0];
    }

    take(wanted) {
        const token = this.tokens[this.position++];
        if (!token || (wanted && token[0] !== wanted))
            throw new SyntaxError('not an expression');
        this.end = token.index + token[0].length;
        return token[0];
    }

    accept(wanted) {
        return this.peek() === wanted && this.take();
    }

    expression() {
        const start = this.tokens[this.position]?.index;
        const test = this.binary(1);
        if (!this.accept('?'))
            return test;
        const first = this.expression();
        this.take(':');
        return makeNode('?:', [test, first, this.expression()], start, this.end);
    }

    binary(least) {
        const start = this.tokens[this.position]?.index;
        let left = this.unary();
        while (PRECEDENCE.get(this.peek()) >= least) {
            const op = this.take();
            left = makeNode(op, [left, this.binary(PRECEDENCE.get(op) + 1)], start, this.end);
        }
        return left;
    }

    unary() {
        const start = this.tokens[this.position]?.index;
        if (!['-', '~', '!', '*', '&'].includes(this.peek()))
            return this.postfix(this.primary(), start);
        return makeNode(`prefix${this.take()}`, [this.unary()], start, this.end);
    }

    primary() {
        const start = this.tokens[this.position]?.index;
        const token = this.take();
        if (token === '(') {
            const inner = this.expression();
            this.take(')');
            return inner;
        }
        // A question mark is a value that has no name.
        if (!/^([\p{L}\d_$?]|".|<temp>|\.\.\.)/u.test(token))
            throw new SyntaxError('not an expression');
        const integer = /^(0x[\da-f]+|\d+)[ul]*$/i.exec(token);
        return makeNode(integer ? String(BigInt(integer[1])) : token, [], start, this.end);
    }

    postfix(node, start) {
        for (;;) {
            let op, args = [node];
            if (this.accept("'")) {
                op = "'";
            } else if (this.peek() === '.' || this.peek() === '->') {
                op = this.take() + this.take();
            } else if (this.accept('[')) {
                args.push(this.expression());
                op = `[${this.take(']')}`;
            } else if (this.accept('(')) {
                [op, args] = [`${node.key}()`, []];
                while (!this.accept(')')) {
                    args.push(this.expression());
                    this.accept(',');
                }
            } else {
                return node;
            }
            node = makeNode(op, args, start, this.end);
        }
    }
}

// The expression's tree, or null.
function parseExpression(text) {
    const parser = new Parser(text);
    try {
        const tree = parser.expression();
        return parser.peek() === undefined ? tree : null;
    } catch (error) {
        if (error instanceof SyntaxError)
            return null;
        throw error;
    }
}

// What the plugin printed. If it is no expression that the parser knows, it is one symbol.
const parseTerm = remembered((text) => parseExpression(text) ?? makeNode(text, [], 0, text.length));

// x' is a name of its own, not a term over x.
const operandsOf = (node) => node.op === "'" ? operandsOf(node.args[0]) : node.args;

const subtermsOf = (node) => [node, ...operandsOf(node).flatMap(subtermsOf)];

// What the user typed stands for all values of that name, unless it has primes.
const standsFor = (typed, node) =>
    typed.key === (typed.key === typed.looseKey ? node.looseKey : node.key);

// Where the typed expression occurs in the text, as ascending [start, end] spans.
function occurrences(typed, text) {
    return subtermsOf(parseTerm(text)).filter((node) => standsFor(typed, node))
        .map((node) => [node.start, node.end]).sort((a, b) => a[0] - b[0]);
}
