/* The model's symbols in the words of the source. */
#ifndef ERA_NAMES_H
#define ERA_NAMES_H

#include "plugin/lower/model.h"

namespace era
{

/* For the C core's printers. They borrow the model. */
era_names names_of(model &m);

/* For reasons, which words/reasons.h then makes readable. */
era_names marked_names_of(model &m);

} // namespace era

#endif
