/* Headless Chromium on local files, driven through the pipes of its DevTools protocol. */
#pragma once

#include <glib.h>

typedef struct Browser Browser;

/* NULL if Chromium is not installed. It keeps its profile in `folder`. */
Browser *browser_new(const char *folder);
void browser_free(Browser *browser);

/* Returns once the page has loaded. */
void browser_open(Browser *browser, const char *path, int width, int height);

/* The value of a JavaScript expression without double quotes or backslashes, as a string; a promise
 * is awaited. The caller frees it. */
char *browser_evaluate(Browser *browser, const char *format, ...) G_GNUC_PRINTF(2, 3);

/* `key` is like "ArrowRight", and `code` its virtual key code. */
void browser_press(Browser *browser, const char *key, int code);
void browser_click(Browser *browser, double x, double y);
