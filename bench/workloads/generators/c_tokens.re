/* A lexer for C, for re2c. */
#include "scan.h"

enum kind { KEYWORD, NAME, INTEGER, REAL, STRING, OPERATOR, COMMENT, OTHER, KINDS };

unsigned long scan(const unsigned char *text, size_t length)
{
    const unsigned char *YYCURSOR = text, *YYLIMIT = text + length, *YYMARKER = text;
    int counts[KINDS] = {0};
    int lines = 1;
    unsigned long sum = 0;
    for (;;) {
        const unsigned char *start = YYCURSOR;
        enum kind kind;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;
        re2c:eof = 0;

        digit = [0-9];
        exponent = [eE] [+-]? digit+;
        keyword = "break" | "case" | "char" | "const" | "continue" | "default" | "do" | "double"
                | "else" | "enum" | "extern" | "float" | "for" | "goto" | "if" | "int" | "long"
                | "return" | "short" | "sizeof" | "static" | "struct" | "switch" | "typedef"
                | "union" | "unsigned" | "void" | "while";
        operator = [-+*/%&|^<>=!] "="? | ("<<" | ">>") "="? | "++" | "--" | "&&" | "||" | "->"
                 | [~?:;,.#(){}[\]];

        $ { break; }
        "\n" { lines++; continue; }
        [ \t\r]+ { continue; }
        keyword { kind = KEYWORD; goto token; }
        [a-zA-Z_] [a-zA-Z_0-9]* { kind = NAME; goto token; }
        (digit+ | '0x' [0-9a-fA-F]+) [uUlL]* { kind = INTEGER; goto token; }
        (digit* "." digit+ exponent? | digit+ exponent) [fFlL]? { kind = REAL; goto token; }
        ["] ([^"\\\n] | [\\] [^])* ["] { kind = STRING; goto token; }
        ['] ([^'\\\n] | [\\] [^])* ['] { kind = STRING; goto token; }
        "/*" ([^*] | "*"+ [^*/])* "*"+ "/" | "//" [^\n]* { kind = COMMENT; goto token; }
        operator { kind = OPERATOR; goto token; }
        * { kind = OTHER; goto token; }
        */
    token:
        counts[kind]++;
        sum = sum * 31 + (unsigned long)(YYCURSOR - start) * lines;
    }
    for (int kind = 0; kind < KINDS; kind++)
        sum = sum * 31 + counts[kind];
    return sum;
}
