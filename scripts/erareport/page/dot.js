// A state in Graphviz's language: the same text as `era-report --net` prints (net.py).

const UNPRINTABLE = /[\0-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]/gu;

function dotQuoted(text) {
    const plain = text.replace(UNPRINTABLE, '?');
    return `"${plain.replace(/[\\"]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}

function dotSource(title, grammar) {
    const ovals = [], arcs = [];
    for (const {number, name, rules} of grammar.classes) {
        ovals.push(`subgraph cluster_s0c${number} { label=""; style=rounded;`);
        (rules.length ? rules : [{symbol: name, args: []}]).forEach(({symbol, args}, index) => {
            const box = `s0c${number}r${index}`;
            ovals.push(`  ${box} [label=${dotQuoted(symbol)}];`);
            args.forEach((target, i) => {
                const head = target === number ? '' : `lhead=cluster_s0c${target} `;
                const label = args.length > 1 ? i + 1 : '""';
                arcs.push(`${box} -> s0c${target}r0 [${head}label=${label}];`);
            });
        });
        ovals.push('}');
    }
    return ['digraph net {', '  compound=true;', '  node [shape=box height=0.3 width=0.3];',
            '  edge [fontsize=9];', `  subgraph cluster_s0 { label=${dotQuoted(title)};`,
            ...[...ovals, ...arcs].map((line) => `    ${line}`), '  }', '}', ''].join('\n');
}
