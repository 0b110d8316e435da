#include "plugin/gimple/places.h"

#include "plugin/gimple/checks.h"

namespace era
{
namespace
{

bool is_known(location_t location)
{
    return LOCATION_LOCUS(location) > BUILTINS_LOCATION;
}

} // namespace

location_t location_of(basic_block block)
{
    for (gimple_stmt_iterator at = gsi_start_nondebug_bb(block); !gsi_end_p(at);
         gsi_next_nondebug(&at))
        if (is_known(gimple_location(gsi_stmt(at))))
            return gimple_location(gsi_stmt(at));
    return UNKNOWN_LOCATION;
}

location_t location_of(site place)
{
    location_t location = gimple_location(place.statement);
    if (auto *phi = dyn_cast<gphi *>(place.statement))
        for (unsigned i = 0; i < gimple_phi_num_args(phi); i++)
            if (place.index == static_cast<int>(i) ||
                (place.index == site::WHOLE && is_known(gimple_phi_arg_location(phi, i))))
                location = gimple_phi_arg_location(phi, i);
    if (auto *choice = dyn_cast<gswitch *>(place.statement))
        if (is_known(EXPR_LOCATION(gimple_switch_label(choice, place.index))))
            location = EXPR_LOCATION(gimple_switch_label(choice, place.index));
    auto *test = dyn_cast<gcond *>(place.statement);
    if (!is_known(location) && test && failure_edge(test))
        location = location_of(failure_edge(test)->dest);
    if (!is_known(location) && gimple_bb(place.statement))
        location = location_of(gimple_bb(place.statement));
    return is_known(location) ? location : DECL_SOURCE_LOCATION(current_function_decl);
}

gimple *exit_of(class loop *loop)
{
    gimple *best = nullptr;
    for (basic_block block = loop->latch; flow_bb_inside_loop_p(loop, block);
         block = get_immediate_dominator(CDI_DOMINATORS, block)) {
        gimple *last = gsi_stmt(gsi_last_nondebug_bb(block));
        auto *test = safe_dyn_cast<gcond *>(last);
        if (test && !failure_edge(test) && loop_exits_from_bb_p(loop, block))
            return test;
        best = best ? best : last;
    }
    return best ? best : gimple_build_nop();
}

std::string describe_location(location_t location)
{
    expanded_location place = expand_location(location);
    return std::string(place.file ? place.file : main_input_filename) + ":" +
           std::to_string(place.line) + ":" + std::to_string(place.column);
}

std::vector<location_t> inlined_calls(location_t location)
{
    std::vector<location_t> calls;
    for (tree scope = LOCATION_BLOCK(location); scope && TREE_CODE(scope) == BLOCK;
         scope = BLOCK_SUPERCONTEXT(scope))
        if (inlined_function_outer_scope_p(scope))
            calls.push_back(BLOCK_SOURCE_LOCATION(scope));
    return calls;
}

bool is_in_library(location_t location)
{
    expanded_location place = expand_location(location);
    return place.file &&
           (place.sysp || (strstr(place.file, "/adainclude/") && main_input_filename &&
                           !strstr(main_input_filename, "/adainclude/")));
}

std::vector<location_t> places_of(location_t location, bool with_libraries)
{
    if (!with_libraries)
        return own_places(location);
    std::vector<location_t> places = inlined_calls(location);
    places.insert(places.begin(), location);
    return places;
}

std::vector<location_t> own_places(location_t location)
{
    std::vector<location_t> places = places_of(location, true);
    places.erase(places.begin(), std::find_if(places.begin(), places.end(), [](location_t place) {
                     return is_known(place) && !is_in_library(place);
                 }));
    return places;
}

} // namespace era
