/* An assertion that would remove checks, as a finding and as a fix-it. */
#ifndef ERA_SUGGESTIONS_H
#define ERA_SUGGESTIONS_H

#include "plugin/findings/findings.h"

namespace era
{

struct suggestion {
    location_t location; /* on the line that the new ones go before */
    std::vector<std::string> conditions, lines;
    std::vector<gimple *> removed;
};

/* Its text is empty if none of the checks is in the user's code. */
finding finding_for_suggestion(const suggestion &advice);

/* A note of GCC's, which editors can apply. */
void give_fix_it(const finding &news);

} // namespace era

#endif
