/* One run of the analysis, as the files of passes/ share it. */
#ifndef ERA_ENGINE_H
#define ERA_ENGINE_H

#include "passes/analysis.h"
#include "passes/guess/hints.h"

enum { ERA_MAX_PATHS = 4, ERA_MAX_SPLITS = 3 };

/* The paper has one state at each point. Here a join may be put off for a few blocks, when a
 * decision that depends on its PHIs is near, so a point has up to ERA_MAX_PATHS states. The
 * invariant there is their intersection; a finding must hold in each. */
typedef struct era_path {
    struct era_path *next;
    era_state *state;
    uint32_t
        splits[ERA_MAX_SPLITS]; /* the edge it took at each join put off, plus 1; oldest first */
} era_path;

/* What the latest visit to a place concluded. At the fixpoint that is a finding. */
typedef struct era_verdict {
    enum { ERA_UNVISITED, ERA_NOTHING, ERA_HOLDS } status;
    era_operand value; /* a constant or an equal variable; for a test, its truth */
    era_text reason;
} era_verdict;

typedef struct era_loop {
    era_path *paths; /* at the head; not completed, so that widening cannot be undone */
    uint32_t rounds; /* since it was last entered */
} era_loop;

/* Of a lemma; it can only fall. A counter may be right just modulo its type's size. */
typedef enum era_standing { ERA_STANDS, ERA_STANDS_MODULO, ERA_REFUTED } era_standing;

typedef struct era_engine {
    era_context *context;
    era_flow *flow;
    const era_settings *settings;
    era_order order;
    era_relevance relevance;
    era_hints hints;
    era_thoroughness thoroughness;
    uint32_t position; /* of the block being visited */

    uint32_t parted_at; /* where the two paths being joined parted, if before this block */

    era_path **edge_paths;
    bool *edge_taken;
    era_loop *loops;    /* by head */
    uint8_t *standings; /* by lemma */

    era_verdict *statement_verdicts, *phi_verdicts, *exit_verdicts, *case_verdicts;
    era_path **snapshots; /* by statement: the states at an ERA_SUMMARIZE. Null if there is none */
    era_text *invariants; /* by block */
} era_engine;

/* fixpoint.c: returns the position up to which the verdicts are final. */
uint32_t era_iterate(era_engine *engine);

/* transform.c: the paper's semantic transformers. */
era_class era_operand_class(const era_engine *engine, era_state *state, era_operand operand);
void era_run_statements(era_engine *engine, era_state *state, era_span statements);
void era_assign_phis(const era_engine *engine, era_state *state, const era_edge *edge);

/* branch.c: sends the path along each edge that it can take. Consumes it. */
void era_leave_block(era_engine *engine, uint32_t block, era_path *path);

/* merge.c */
era_path *era_new_path(era_state *state);
era_path *era_copy_path(const era_path *path);
void era_release_paths(era_path *paths);
void era_reduce_here(const era_engine *engine, era_state *state);
void era_reduce_on_entry(const era_engine *engine, era_state *state);

/* Takes the paths on the block's forward edges, and joins those that need not stay apart. */
era_path *era_join_incoming(era_engine *engine, uint32_t block);

typedef struct era_join_plan {
    uint32_t head; /* the loop whose path is `kept`, or ERA_NO_BLOCK */
    era_join_mode mode;
    bool proposes;
} era_join_plan;

/* Intersects the state of `kept` with that of `other`. False if a loop's state covered it. */
bool era_intersect_paths(era_engine *engine, era_path *kept, const era_path *other,
                         era_join_plan plan);

/* loop.c */
void era_enter_loop(era_engine *engine, uint32_t head);
era_path *era_start_trip(const era_engine *engine, uint32_t head);

/* Widens the head's state by the back edges. True if that changed nothing. */
bool era_close_loop(era_engine *engine, uint32_t head);

/* Sets a count of trips to zero, or adds one. */
void era_count_trip(const era_engine *engine, era_state *state, era_variable trips, bool is_first);

/* lemma.c. The first takes a state that arrives at the head, and makes it forget the PHIs. It
 * returns true if a lemma fell. */
bool era_test_lemmas(era_engine *engine, uint32_t head, era_state *state, bool on_entry);
void era_assume_lemmas(const era_engine *engine, uint32_t head, era_state *state);

/* verdict.c */
void era_forget_verdicts(era_engine *engine, uint32_t block);

/* One more path's conclusion. Returns where to append its reason, or null if none is wanted. */
era_text *era_conclude(const era_engine *engine, era_verdict *verdict, era_operand value);
void era_conclude_nothing(era_verdict *verdict);

/* Concludes from the truth of a relation, with reasons. */
void era_judge_relation(const era_engine *engine, era_verdict *verdict, const era_state *state,
                        era_operator op, const era_operand *operands, era_truth truth);
era_findings era_collect_findings(era_engine *engine, uint32_t final_position);

/* reason.c. Each appends a reason that speaks of two operands, of which the second may be 0. */
void era_give_proof(const era_engine *engine, era_text *text, const era_state *state,
                    era_operator op, const era_operand *operands);
void era_give_knowledge(const era_engine *engine, era_text *text, const era_state *state,
                        const era_operand *operands, bool is_proof);
void era_give_equality(const era_engine *engine, era_text *text, const era_state *state,
                       era_class value, const era_operand *operands);

void era_give_stored_value(const era_engine *engine, era_text *text, const era_state *state,
                           era_class value);

/* values.c: constants and cheaper equals. */
void era_judge_value(const era_engine *engine, const era_statement *statement,
                     const era_state *state, era_class value);
void era_judge_phis(const era_engine *engine, uint32_t block, const era_state *state);

/* hazard.c and indefinite.c: what the warnings rest on. The second runs at the fixpoint. */
void era_judge_hazard(const era_engine *engine, era_state *state, const era_statement *statement);
void era_judge_first_uses(const era_engine *engine);

static inline era_verdict *era_verdict_of(const era_engine *engine, const era_statement *statement)
{
    return &engine->statement_verdicts[statement - engine->flow->statements.at];
}

#endif
