#include "scene/assignment.h"

#include <glib/gi18n.h>
#include <string.h>

#include "formats/text.h"
#include "scene/file/syntax.h"
#include "scene/scene.h"
#include "scene/value.h"

static char *read_value(const BreitKey *key, const char *typed)
{
    if (key->type == BREIT_KEY_FILE && !g_utf8_validate(typed, -1, NULL))
        return g_strdup(typed);

    g_autofree char *valid = g_utf8_make_valid(typed, -1);
    if (!breit_key_holds_text(key))
        return breit_syntax_read_value(key, valid);

    char *quoted = breit_syntax_read_quoted(valid);
    return quoted != NULL ? quoted : g_strdup(breit_text_strip(valid));
}

char *breit_assignment_parse(const char *assignment, BreitAddress *address, GError **error)
{
    const char *sign = strchr(assignment, '=');
    if (sign == NULL) {
        g_autofree char *shown = breit_text_excerpt(assignment);
        g_set_error(error, BREIT_SCENE_ERROR, BREIT_SCENE_ERROR_SYNTAX,
                    _("“%s” has no value. Write GROUP.KEY=VALUE, as in boson.mass=0.8."), shown);
        return NULL;
    }

    g_autofree char *path = g_strstrip(g_strndup(assignment, sign - assignment));
    if (!breit_address_parse(address, path, error))
        return NULL;
    return read_value(address->key, sign + 1);
}
