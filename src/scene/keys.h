/* Every key of a scene, declared once. The reader, the writer, --set, the sliders and
 * `breit-cli list keys` all follow from these tables. */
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
    BREIT_GROUP_HVP,        /* [hvp] */
    BREIT_GROUP_BOUNDS,     /* [bounds] */
    BREIT_GROUP_VIEW,       /* [view] */
    BREIT_GROUP_PLOT,       /* [plot.NAME] */
    BREIT_GROUP_STYLE,      /* [style] */
    BREIT_GROUP_COMPARISON, /* [compare.NAME] */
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
} BreitKeyFlags;

typedef struct {
    const char *label; /* N_(), plain text: "Chirality ξ". NULL where the key has no slider */
    double from, to;   /* the useful part of the key's range */
    double step;       /* of an arrow key; in decades on a logarithmic slider */
    gboolean logarithmic;
    gboolean in_m; /* from, to and step count in the line's mass: see breit_scene_get_relative() */
} BreitSlider;

typedef struct {
    const char *name;
    BreitKeyType type;
    unsigned groups; /* bit 1 << BreitGroupKind for each kind of group that has the key */
    BreitKeyFlags flags;
    double min, max;            /* GeV for energies */
    const char *const *choices; /* NULL-terminated, or NULL */
    const char *fallback;       /* the default as typed; NULL if there is none or it depends */
    const char *fallback_note;  /* the default in words, where it depends on other keys */
    const char *description;    /* N_() */
    BreitSlider slider;
} BreitKey;

/* The keys of a kind of group in the order in which they are saved; NULL past the last. */
const BreitKey *breit_key_at(BreitGroupKind kind, guint index);

/* In any letter case; NULL if that kind of group has no such key. */
const BreitKey *breit_key_find(BreitGroupKind kind, const char *name);

/* The key that a path such as "boson.dark.xi" or "compare.a.boson.n" ends in. The error suggests
 * the nearest name. */
const BreitKey *breit_key_for_path(const char *path, GError **error);

/* "boson", "LINE.NAME", "plot.NAME", … */
const char *breit_group_kind_pattern(BreitGroupKind kind);

/* The allowed values in words: "-1 to 1", "rho, width". The caller frees it. */
char *breit_key_describe_values(const BreitKey *key);

G_END_DECLS
