/* The program: its command line, its shortcuts and its one window. Each process stands alone, so
 * none needs a session bus. */
#pragma once

#include <adwaita.h>

G_BEGIN_DECLS

#define BREIT_TYPE_APPLICATION (breit_application_get_type())
G_DECLARE_FINAL_TYPE(BreitApplication, breit_application, BREIT, APPLICATION, AdwApplication)

BreitApplication *breit_application_new(void);

G_END_DECLS
