/* Facts for ERA, and claims for it to prove. For C and C++, with or without the plugin.
 *
 * ERA_ASSUME(e)   e is true here. If it is not, the behaviour is undefined. It may be evaluated,
 *                 so it should have no side effects.
 * ERA_PROVE(e)    With the plugin, the compilation fails unless e is proved to be true here.
 *                 It is never evaluated.
 * ERA_OFF         Before a function: the plugin leaves it alone, and gives no warning in it.
 *
 * The first two are expressions of type void. docs/diagnostics.md has the details.
 */
#ifndef ERA_H
#define ERA_H

#if defined __GNUC__ || defined __clang__
#define ERA_ASSUME(e) ((e) ? (void)0 : __builtin_unreachable())
#else
#define ERA_ASSUME(e) ((void)(0 && (e)))
#endif

/* The compiler knows this attribute only while the plugin is loaded. */
#ifdef __has_attribute
#if __has_attribute(no_era)
#define ERA_IS_LOADED 1
#endif
#endif

#ifdef ERA_IS_LOADED

#define ERA_OFF __attribute__((no_era))

/* None is defined anywhere. The plugin shows that the last is never called, whatever the first
 * returns, and removes them all. So a claim that escaped it would not link. Since no outcome
 * returns, what a claim does cannot bear on the code after it. */
#ifdef __cplusplus
extern "C" {
#endif
int era_claim_begins(void) __attribute__((__nothrow__, __leaf__));
void era_claim_holds(void) __attribute__((__nothrow__, __leaf__, __noreturn__));
void era_claim_fails(const char *claim) __attribute__((__nothrow__, __leaf__, __noreturn__));
#ifdef __cplusplus
}
#define ERA_CLAIM_BEGINS() (!__builtin_is_constant_evaluated() && era_claim_begins())
#else
#define ERA_CLAIM_BEGINS() era_claim_begins()
#endif

#define ERA_PROVE(e) \
    (ERA_CLAIM_BEGINS() ? ((e) ? era_claim_holds() : era_claim_fails(#e)) : (void)0)

#else
#define ERA_OFF
#define ERA_PROVE(e) ((void)(0 && (e)))
#endif

#endif
