#include "app/controls/labels.h"

#include <glib/gi18n.h>

typedef struct {
    const char *key;
    const char *value; /* NULL for the key itself */
    const char *label;
} Label;

static const Label labels[] = {
    {"title", NULL, N_("Title")},
    {"caption", NULL, N_("Caption")},
    {"try", NULL, N_("Something to try")},
    {"label", NULL, N_("Name in the legend")},
    {"sliders", NULL, N_("Sliders in presenter mode")},
    {"spin", NULL, N_("Spin")},
    {"spin", "0", N_("0 (scalar)")},
    {"spin", "1", N_("1 (vector)")},
    {"damping", NULL, N_("Damping acts on")},
    {"damping", "rho", "ρ(s)"},
    {"damping", "width", "Γ(s)"},
    {"spectrum", NULL, N_("Measured ρ(s)")},
    {"type", NULL, N_("Decays into")},
    {"type", "scalars", N_("Two scalars")},
    {"type", "fermions", N_("Two fermions")},
    {"type", "fermion-scalar", N_("Fermion + scalar")},
    {"type", "fermion-vector", N_("Fermion + vector")},
    {"symmetry", NULL, N_("Symmetry factor")},
    {"lepton", NULL, N_("Lepton")},
    {"lepton", "electron", N_("Electron")},
    {"lepton", "muon", N_("Muon")},
    {"lepton", "tau", N_("Tau")},
    {"propagator", NULL, N_("Propagator")},
    {"propagator", "spectral", N_("Spectral")},
    {"propagator", "constant-width", N_("Constant width")},
    {"data", NULL, N_("Measured data")},
    {"measurement", NULL, N_("Measurement of")},
    {"line", "boson", N_("Boson")},
    {"line", "fermion", N_("Fermion")},
    {"line", "goldstone", N_("Goldstone")},
    {"energy-axis", NULL, N_("Energy Axis")},
    {"energy-axis", "sqrt-s", "√s"},
    {"energy-axis", "s-over-m2", "s/M²"},
    {"constant-width", NULL, N_("Constant-Width Curve")},
    {"amu", NULL, N_("Loop Contribution")},
    {"amu", "ratio", N_("Relative to Narrow")},
    {"amu", "absolute", N_("Absolute")},
    {"size", NULL, N_("Size")},
    {"size", "16:9", N_("Slide, 16:9")},
    {"size", "4:3", N_("Slide, 4:3")},
    {"size", "column", N_("Journal column")},
    {"size", "custom", N_("Custom")},
    {"width", NULL, N_("Width in mm")},
    {"height", NULL, N_("Height in mm")},
    {"theme", NULL, N_("Background")},
    {"theme", "light", N_("Light")},
    {"theme", "dark", N_("Dark")},
    {"theme", "transparent", N_("Transparent")},
    {"type-size", NULL, N_("Type size in points")},
    {"dpi", NULL, N_("Resolution in dpi")},
};

static const char *look_up(const char *key, const char *value)
{
    for (gsize i = 0; i < G_N_ELEMENTS(labels); i++)
        if (g_str_equal(labels[i].key, key) && g_strcmp0(labels[i].value, value) == 0)
            return _(labels[i].label);
    return value ? value : key;
}

const char *breit_key_label(const BreitKey *key)
{
    return key->slider.label ? _(key->slider.label) : look_up(key->name, NULL);
}

const char *breit_value_label(const char *key_name, const char *value)
{
    return look_up(key_name, value);
}
