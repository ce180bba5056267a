/* The payload of a PDF: an embedded file named scene.breit (ISO 32000-1, 7.11.4). */
#pragma once

#include "plot/output/slice.h"

/* The same PDF with the text attached, or NULL with `error` set. */
GBytes *breit_pdf_attach(BreitSlice bytes, const char *text, GError **error);

/* Finds it again, however other programs have rewritten the file. */
BreitPayloadOutcome breit_pdf_read_attachment(BreitSlice bytes, char **text);
