/* The modifier of shortcuts: Command on a Mac, Ctrl elsewhere. */
#pragma once

#include <gtk/gtk.h>

#ifdef GDK_WINDOWING_MACOS
#define BREIT_PRIMARY "<Meta>"
#define BREIT_PRIMARY_MASK GDK_META_MASK
#else
#define BREIT_PRIMARY "<Control>"
#define BREIT_PRIMARY_MASK GDK_CONTROL_MASK
#endif
