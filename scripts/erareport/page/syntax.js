// Just enough of each language to dim comments and to show literals.

const LANGUAGES = [
    {suffix: /\.ad[abs]$/i, ignoresCase: true, pattern: /(--.*)|"[^"\n]*"|'.'/g},
    {suffix: /\.f(90|95|03|08)$/i, ignoresCase: true, pattern: /(!.*)|"[^"\n]*"|'[^'\n]*'/g},
    {suffix: /\.f(or)?$/i, ignoresCase: true, pattern: /(^[cC*].*|!.*)|"[^"\n]*"|'[^'\n]*'/gm},
    {suffix: /\.(mod|def)$/, pattern: /(\(\*[^]*?(?:\*\)|$))|"[^"\n]*"|'[^'\n]*'/g},
    {suffix: /$/, pattern: /(\/\/.*|\/\*[^]*?(?:\*\/|$))|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)'/g},
];

const languageOf = (name) => LANGUAGES.find(({suffix}) => suffix.test(name));

// By line: the [start, end, style] of each comment and literal.
function colourSpans(lines, language) {
    const spans = new Map();
    let line = 0, lineStart = 0;
    for (const found of lines.join('\n').matchAll(language.pattern)) {
        const end = found.index + found[0].length;
        for (;;) {
            const lineEnd = lineStart + lines[line].length;
            if (found.index < lineEnd)
                addTo(spans, line + 1, [Math.max(found.index - lineStart, 0),
                                        Math.min(end, lineEnd) - lineStart,
                                        found[1] ? 'comment' : 'literal']);
            if (end <= lineEnd)
                break;
            [line, lineStart] = [line + 1, lineEnd + 1];
        }
    }
    return spans;
}
