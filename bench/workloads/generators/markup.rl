/* A reader of HTML tags, attributes and entities, for Ragel. */
#include "scan.h"

%%{
    machine markup;
    alphtype unsigned char;

    action start_name { name_length = 0; }
    action add_to_name {
        if (name_length < (int)sizeof name)
            name[name_length++] = fc;
    }
    action end_name {
        for (int i = 0; i < name_length; i++)
            sum = sum * 31 + name[i];
    }
    action open { depth++; }
    action close { depth--; }
    action attribute { sum += depth; }
    action entity { entities++; }
    action recover { fgoto main; }

    name = (alpha (alnum | [\-:])*) >start_name $add_to_name %end_name;
    value = '"' [^"]* '"' | "'" [^']* "'";
    attribute = name '=' value %attribute;
    tag = '<' name (space+ attribute)* space* '/'? '>' @open | '</' name '>' @close;
    entity = '&' (name | '#' digit+) ';' @entity;
    main := (tag | entity | [^<&])* $lerr(recover);

    write data noerror nofinal noentry;
}%%

unsigned long scan(const unsigned char *text, size_t length)
{
    const unsigned char *p = text, *pe = text + length, *eof = NULL;
    unsigned char name[32];
    int cs, name_length = 0, depth = 0, entities = 0;
    unsigned long sum = 0;
    %% write init;
    %% write exec;
    return sum * 31 + entities;
}
