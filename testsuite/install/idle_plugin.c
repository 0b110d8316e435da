/* A plugin that does nothing, for any GCC. */
int plugin_is_GPL_compatible;

int plugin_init(void *arguments, void *version)
{
    return !arguments || !version;
}
