#include "physics/error.h"

#define MAX_FIXES 3

typedef struct {
    char *subject;
    size_t fix_count;
    BreitFixValue fixes[MAX_FIXES]; /* they own their subjects */
} BreitPhysicsErrorPrivate;

static void breit_physics_error_private_init(BreitPhysicsErrorPrivate *data)
{
    *data = (BreitPhysicsErrorPrivate){0};
}

static void breit_physics_error_private_copy(const BreitPhysicsErrorPrivate *from,
                                             BreitPhysicsErrorPrivate *to)
{
    *to = *from;
    to->subject = g_strdup(from->subject);
    for (size_t i = 0; i < from->fix_count; i++)
        to->fixes[i].subject = g_strdup(from->fixes[i].subject);
}

static void breit_physics_error_private_clear(BreitPhysicsErrorPrivate *data)
{
    g_free(data->subject);
    for (size_t i = 0; i < data->fix_count; i++)
        g_free((char *)data->fixes[i].subject);
}

/* GLib aligns the private part, but its macro does not tell Clang so. */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wcast-align"
G_DEFINE_EXTENDED_ERROR(BreitPhysicsError, breit_physics_error)
#pragma GCC diagnostic pop

static BreitPhysicsErrorPrivate *data_of(const GError *error)
{
    gboolean is_ours = error != NULL && error->domain == BREIT_PHYSICS_ERROR;
    return is_ours ? breit_physics_error_get_private(error) : NULL;
}

gboolean breit_physics_refuse(GError **error, BreitPhysicsError code, const char *subject,
                              const char *format, ...)
{
    if (error == NULL)
        return FALSE;
    va_list arguments;
    va_start(arguments, format);
    GError *refusal = g_error_new_valist(BREIT_PHYSICS_ERROR, (int)code, format, arguments);
    va_end(arguments);

    breit_physics_error_get_private(refusal)->subject = g_strdup(subject);
    g_propagate_error(error, refusal);
    return FALSE;
}

gboolean breit_physics_offer_fix(GError **error, BreitFixValue fix)
{
    BreitPhysicsErrorPrivate *data = error != NULL ? data_of(*error) : NULL;
    if (data != NULL && data->fix_count < MAX_FIXES) {
        fix.subject = g_strdup(fix.subject);
        data->fixes[data->fix_count++] = fix;
    }
    return FALSE;
}

const char *breit_physics_error_subject(const GError *error)
{
    const BreitPhysicsErrorPrivate *data = data_of(error);
    return data != NULL ? data->subject : NULL;
}

const BreitFixValue *breit_physics_error_fix(const GError *error, size_t index)
{
    const BreitPhysicsErrorPrivate *data = data_of(error);
    return data != NULL && index < data->fix_count ? &data->fixes[index] : NULL;
}
