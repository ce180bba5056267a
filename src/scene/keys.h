/* The keys of a scene, which key-rows.h declares. The reader, the writer, --set, the controls,
 * `breit-cli list keys` and the manual's tables all follow from it. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

typedef enum {
    BREIT_GROUP_SCENE,      /* [scene] */
    BREIT_GROUP_BOSON,      /* [boson] */
    BREIT_GROUP_FERMION,    /* [fermion] */
    BREIT_GROUP_GOLDSTONE,  /* [goldstone] */
    BREIT_GROUP_CHANNEL,    /* [boson.NAME], [fermion.NAME], [goldstone.NAME] */
    BREIT_GROUP_LOOP,       /* [loop] */
    BREIT_GROUP_OBSERVABLE, /* [observable] */
    BREIT_GROUP_HVP,        /* [hvp] */
    BREIT_GROUP_PI0GAMMA,   /* [pi0gamma] */
    BREIT_GROUP_BOUNDS,     /* [bounds] */
    BREIT_GROUP_VIEW,       /* [view] */
    BREIT_GROUP_PLOT,       /* [plot.NAME] */
    BREIT_GROUP_STYLE,      /* [style] */
    BREIT_GROUP_COMPARISON, /* [compare.NAME] */
    BREIT_GROUP_CURVE,      /* [curve.PLOT.ID] */
    BREIT_GROUP_ANNOTATION, /* [annotation.NAME] */
    BREIT_GROUP_OVERLAY,    /* [overlay.NAME] */
    BREIT_N_GROUP_KINDS,
} BreitGroupKind;

typedef enum {
    BREIT_KEY_NUMBER,
    BREIT_KEY_WHOLE,
    BREIT_KEY_ENERGY, /* a number with a unit; `choices` may list words that stand in its place */
    BREIT_KEY_CHOICE,
    BREIT_KEY_FLAG,
    BREIT_KEY_TEXT,
    BREIT_KEY_LIST, /* names separated by commas */
    BREIT_KEY_FILE, /* held as an absolute path, saved relative to the scene */
} BreitKeyType;

typedef enum {
    BREIT_KEY_ZERO_TOO = 1 << 0,     /* 0 is allowed although it lies below `min` */
    BREIT_KEY_ALLOWS_M = 1 << 1,     /* may be given in multiples of the line's mass */
    BREIT_KEY_RANGE_IN_M = 1 << 2,   /* `min`, `max` and the slider count in the line's mass */
    BREIT_KEY_REQUIRED = 1 << 3,     /* a group of this kind is refused without it */
    BREIT_KEY_TRANSLATABLE = 1 << 4, /* prose; translated in built-in scenes */
    BREIT_KEY_ABOUT_DATA = 1 << 5,   /* names a data file, or says how to read it */
    BREIT_KEY_FORMULA = 1 << 6,      /* text that must pass breit_formula_check() */
} BreitKeyFlags;

/* What must hold for a key to have any effect; needs.c says how each is checked, and in words. */
typedef enum {
    BREIT_NEEDS_MODEL = 1 << 0, /* its line has no measured spectrum; true of all channels' keys */
    BREIT_NEEDS_FERMIONS = 1 << 1,
    BREIT_NEEDS_SCALARS = 1 << 2,
    BREIT_NEEDS_GIVEN_WIDTH = 1 << 3,
    BREIT_NEEDS_COUPLINGS = 1 << 4,
    BREIT_NEEDS_VECTOR = 1 << 5,
    BREIT_NEEDS_RUNNING = 1 << 6,
    BREIT_NEEDS_VERTEX = 1 << 7, /* its line's shape follows the channels' γ(s) */
    BREIT_NEEDS_BARRIER_WAVE = 1 << 8,
    BREIT_NEEDS_OWN_DIFFERENCE = 1 << 9,
} BreitKeyNeeds;

typedef struct {
    double from, to; /* the useful part of the key's range */
    double step;     /* of an arrow key; in decades on a logarithmic slider; 0: no slider */
    gboolean logarithmic;
    gboolean in_m; /* from, to and step count in the line's mass: see breit_scene_get_relative() */
} BreitSlider;

typedef struct {
    const char *name;
    BreitKeyType type;
    unsigned groups; /* bit 1 << BreitGroupKind for each kind of group that has the key */
    BreitKeyFlags flags;
    BreitKeyNeeds needs;
    double min, max;            /* GeV for energies */
    const char *const *choices; /* NULL-terminated, or NULL */
    const char *fallback;       /* the default as typed; NULL if there is none or it depends */
    const char *fallback_note;  /* the default in words, where it depends on other keys */
    const char *description;    /* N_() */

    const char *label;                /* N_(), plain text, in the window: "Chirality ξ" */
    const char *symbol;               /* plain text, in legends and on axes: "ξ"; or NULL */
    const char *const *choice_labels; /* N_(), for each choice or whole number; or NULL */
    BreitSlider slider;
} BreitKey;

/* Long enough for any key of a channel in a comparison. */
typedef struct {
    char text[512];
} BreitPath;

/* "GROUP.NAME", for a key that is given by its name or by any path to it. */
BreitPath breit_path_join(const char *group, const char *key);

/* "HEAD.NAME" */
BreitPath breit_group_join(const char *head, const char *name);

/* "boson.dark" for "boson.dark.xi". */
BreitPath breit_path_group(const char *path);

/* "xi" for "boson.dark.xi", and for "xi". */
const char *breit_path_key(const char *path);

/* The keys of a kind of group in the order in which they are saved; NULL past the last. */
const BreitKey *breit_key_at(BreitGroupKind kind, guint index);

/* In any letter case; NULL if that kind of group has no such key. */
const BreitKey *breit_key_find(BreitGroupKind kind, const char *name);

/* The same for a constant of key-names.h. */
const BreitKey *breit_key_in(BreitGroupKind kind, const char *constant);

/* Whether the key has the name of this constant of key-names.h. */
gboolean breit_key_is(const BreitKey *key, const char *constant);

gboolean breit_key_is_numeric(const BreitKey *key);
gboolean breit_key_holds_text(const BreitKey *key);
gboolean breit_key_has_slider(const BreitKey *key);

/* What the window calls the key, and one of its values; translated. Without a label they go by
 * their names in the scene file. */
const char *breit_key_label(const BreitKey *key);
const char *breit_key_value_label(const BreitKey *key, const char *value);

/* The values of `type` that suit a line's channels, NULL-terminated. */
const char *const *breit_channel_types_for_line(const char *line);

gboolean breit_group_kind_is_line(BreitGroupKind kind);

/* "boson", "LINE.NAME", "plot.NAME", … */
const char *breit_group_kind_pattern(BreitGroupKind kind);

/* What the window calls a line, translated. */
const char *breit_line_label(const char *line);

/* The allowed values in words: "-1 to 1", "rho, width". The caller frees it. */
char *breit_key_describe_values(const BreitKey *key);

G_END_DECLS
